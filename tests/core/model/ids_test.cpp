#include "core/edit/arrange.hpp"
#include "core/edit/copying.hpp"
#include "core/edit/elements.hpp"
#include "core/io/project_file.hpp"
#include "core/model/ids.hpp"
#include "tests/support/floors.hpp"

#include <gmock/gmock.h>

namespace lajedo::test {

namespace {

using testing::ElementsAre;
using testing::HasSubstr;

template <class Element>
std::vector<int> ids_in(const std::vector<Element>& list) {
    std::vector<int> numbers;
    std::ranges::transform(list, std::back_inserter(numbers), [](const Element& element) { return element.id.number; });
    return numbers;
}

Floor three_bays() {
    return with_ids(grid_floor({4, 4, 4}, {5}));
}

/// A file with a note for each of the given endings of its object.
std::string file_of_notes(const std::vector<std::string>& endings, const std::string& rest = {}) {
    std::string notes;
    for (const std::string& ending : endings) {
        notes += (notes.empty() ? "" : ", ") + std::string(R"({"name": "T", "at": [0, 0], "text": "")") + ending + '}';
    }
    return R"({"format": "lajedo", "version": 1, "code": "ec2", "concrete": "C25/30", "steel": "B500B", "notes": [)" +
           notes + ']' + rest + '}';
}

TEST(Ids, EachKindCountsFromOneAndARepeatGetsANewOne) {
    Floor floor = three_bays();
    EXPECT_THAT(ids_in(floor.slabs), ElementsAre(1, 2, 3));
    EXPECT_EQ(floor.beams.front().id.number, 1);
    floor.slabs.push_back(floor.slabs[1]);
    floor.slabs.insert(floor.slabs.begin(), Slab{});
    EXPECT_THAT(ids_in(with_ids(floor).slabs), ElementsAre(4, 1, 2, 3, 5));
    EXPECT_THAT(ids_in(solve(grid_floor({4, 4}, {5})).floor.slabs), ElementsAre(1, 2));
}

TEST(Ids, ADeletedOneIsNotGivenAgainEvenAfterSaving) {
    Floor floor = three_bays();
    const Slab last = floor.slabs.back();
    erase(floor, {{ElementKind::slab, 2}});
    floor = read_project(write_project(floor));
    add(floor, last);
    give_ids(floor);
    EXPECT_THAT(ids_in(floor.slabs), ElementsAre(1, 2, 4));
    EXPECT_EQ(index_of(floor, last.id), std::nullopt);
}

TEST(Ids, TheyFollowTheElementsThroughMovingAndRenumbering) {
    Floor floor = three_bays();
    transform(floor, {{ElementKind::slab, 0}}, Motion::shift(point_m(12, 0)));
    renumber(floor);
    floor = read_project(write_project(floor));
    EXPECT_THAT(ids_in(floor.slabs), ElementsAre(2, 3, 1));
    const ElementIndex index = index_of(floor, Id<Slab>{1}).value();
    EXPECT_EQ(name_of(floor, index), "L3");
    EXPECT_EQ(id_at<Slab>(floor, index), Id<Slab>{1});
    EXPECT_EQ(id_at<Beam>(floor, index), std::nullopt);
}

TEST(Ids, CopiesAndThePartsOfADividedSlabGetNewOnes) {
    Floor floor = three_bays();
    add_copies(floor, extracted(floor, {{ElementKind::slab, 0}}), Motion::shift(point_m(0, 5)));
    add_beam(floor, 6, 0, 6, 5);
    give_ids(floor);
    divide_slab(floor, solve(floor).layout, 1);
    EXPECT_THAT(ids_in(with_ids(floor).slabs), ElementsAre(1, 5, 6, 3, 4));
}

TEST(Ids, AFileStatesOnlyThoseThatCannotBeWorkedOut) {
    Floor floor = three_bays();
    EXPECT_THAT(write_project(floor), testing::Not(testing::AnyOf(HasSubstr(R"("id")"), HasSubstr("next_ids"))));
    erase(floor, {{ElementKind::slab, 0}, {ElementKind::column, 7}});
    const std::string bytes = write_project(floor);
    EXPECT_THAT(bytes, HasSubstr(R"("id": 2})"));
    EXPECT_EQ(bytes.find(R"("id")"), bytes.rfind(R"("id")"));
    EXPECT_THAT(bytes, HasSubstr(R"("next_ids": {"columns": 9})"));
    EXPECT_EQ(read_project(bytes).id_counters, floor.id_counters);
}

TEST(Ids, AFileEditedByHandIsMended) {
    const Floor floor =
        read_project(file_of_notes({"", R"(, "id": 7)", "", R"(, "id": 7)"}, R"(, "next_ids": {"notes": 3})"));
    EXPECT_THAT(ids_in(floor.notes), ElementsAre(1, 7, 8, 9));
    EXPECT_THAT(ids_in(read_project(file_of_notes({R"(, "id": 999999999)", ""})).notes), ElementsAre(1, 2));
}

TEST(Ids, ABadOneInAFileIsRefusedWithItsPlace) {
    const auto error_of = [](const std::string& bytes) {
        try {
            read_project(bytes);
        } catch (const InputError& error) {
            return Language{}(error.text());
        }
        return std::string("accepted");
    };
    for (const std::string bad : {"-1", "0", "2.5", "1e30", R"("seven")", "[1]"}) {
        EXPECT_THAT(error_of(file_of_notes({R"(, "id": )" + bad})),
                    HasSubstr("notes[T].id: expected a whole number from 1 to 1000000000"));
        EXPECT_THAT(error_of(file_of_notes({}, R"(, "next_ids": {"slabs": )" + bad + '}')),
                    HasSubstr("next_ids.slabs: expected a whole number"));
    }
}

} // namespace

} // namespace lajedo::test
