#include "tests/examples/worked_examples.hpp"

#include "core/io/project_file.hpp"
#include "ui/document/files.hpp"

#include <QTemporaryDir>

namespace lajedo::test {

Json runs_of(const char* set) {
    return Json::parse(read_file(QString(LAJEDO_SOURCE_DIR "/tests/examples/%1.json").arg(set), largest_project_file));
}

Finished run_example(const Json& run) {
    const QTemporaryDir folder;
    const QString file = run.contains("example") ? example_file(QString::fromStdString(run.at("example")))
                                                 : folder.filePath("floor.lajedo");
    if (run.contains("floor")) {
        write_file(file, run.at("floor").dump());
    }
    QStringList arguments;
    for (const Json& argument : run.at("args")) {
        arguments << (argument == "FILE" ? file : QString::fromStdString(argument));
    }
    return run_lajedo(arguments);
}

Json follow(Json value, const std::string& path) {
    for (const QString& step : QString::fromStdString(path).split('.')) {
        bool numbered = false;
        const int index = step.toInt(&numbered);
        if (!value.is_array()) {
            value = Json(value.at(step.toStdString()));
        } else if (numbered) {
            value = Json(value.at(index));
        } else {
            const auto named =
                std::ranges::find_if(value, [&](const Json& item) { return item.at("name") == step.toStdString(); });
            value = Json(value.at(named - value.begin()));
        }
    }
    return value;
}

} // namespace lajedo::test
