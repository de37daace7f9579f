#include "tests/examples/program.hpp"

#include <gmock/gmock.h>

#include <filesystem>

namespace lajedo::test {
namespace {

/// Runs a script in a scratch folder, with the program as $1 and a project as $2. $N is a name in Latin-1.
Finished run_with_old_name(const QString& script) {
    const QTemporaryDir folder;
    Finished finished = run_program("/bin/sh", {"-ec", R"(cd "$3"; N=$(printf 'sal\343o'); )" + script, "sh",
                                                LAJEDO_PROGRAM, example_file("ufpr-8.7"), folder.path()});
    std::filesystem::remove_all(folder.path().toStdString()); // Qt cannot see such names
    return finished;
}

TEST(FileNames, SubcommandsReadAndWriteNamesInLatin1) {
    const Finished finished = run_with_old_name(R"(mkdir "$N"; cd "$N"; cp "$2" "$N.lajedo"
        "$1" design "$N.lajedo" --json | grep -c '"L1"'
        "$1" export "../$N/$N.lajedo" --schedule "$N.csv" --drawings plain.svg
        test -s "$N.csv"; test -s plain.svg; ls -A | wc -l | grep -x 3)");
    EXPECT_EQ(finished.status, 0) << finished.err;
}

TEST(FileNames, AMessageShowsSuchANameReadably) {
    EXPECT_THAT(run_with_old_name(R"("$1" design "$N.lajedo")").err, testing::HasSubstr("salão.lajedo: No such file"));
}

} // namespace
} // namespace lajedo::test
