#pragma once

#include "core/lesson/exercises.hpp"

namespace lajedo {

// Both may run on any thread, and throw InputError or what the progress function throws.

std::string slides_pdf(const Floor& floor, const std::string& panel, const Language& language,
                       const Progress& progress = {});

/// The statements and the answers.
std::array<std::string, 2> exercise_pdfs(const Floor& floor, const ExerciseOrder& order, const Language& language,
                                         const Progress& progress = {});

} // namespace lajedo
