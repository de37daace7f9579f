#include "ui/print/class_papers.hpp"

#include "core/lesson/lesson.hpp"
#include "core/sheet/pages.hpp"
#include "ui/paint/lettering.hpp"
#include "ui/print/printing.hpp"

namespace lajedo {

std::string slides_pdf(const Floor& floor, const std::string& panel, const Language& language,
                       const Progress& progress) {
    return write_pdf(all_slides(floor, panel, language, text_width, part_of(progress, 0, 0.5)), floor.title_block.job,
                     part_of(progress, 0.5, 1));
}

std::array<std::string, 2> exercise_pdfs(const Floor& floor, const ExerciseOrder& order, const Language& language,
                                         const Progress& progress) {
    const Exercises exercises = make_exercises(floor, order, language, text_width, part_of(progress, 0, 0.3));
    const auto print = [&](const Report& report, double from, double to) {
        const double middle = std::lerp(from, to, 0.3);
        return write_pdf(paginate(report, text_width, part_of(progress, from, middle)), report.title,
                         part_of(progress, middle, to));
    };
    return {print(exercises.statements, 0.3, 0.4), print(exercises.answers, 0.4, 1)};
}

} // namespace lajedo
