#pragma once

#include "core/drawing/plan.hpp"
#include "core/sheet/calculation_sheet.hpp"
#include "core/sheet/result_tables.hpp"

namespace lajedo {

/// A calculation sheet being written: what its chapters share.
class SheetWriter : public Composer {
public:
    SheetWriter(const Solution& solution, const Language& language, const TextWidth& width_of, Progress progress);

    const Solution& solution;

    [[nodiscard]] bool full() const { return solution.floor.output.form == SheetForm::full; }
    /// Starts a chapter, with the next number.
    void chapter(const Text& title);
    /// Writes a table of results, unless it has no rows.
    void results(ResultKind kind);
    /// Writes an owner's passages from chapter `first` to `last`. A passage that was printed before is only referred
    /// to.
    void passages(Owner owner, Chapter first = Chapter::materials, Chapter last = Chapter::balance);
    /// Groups the given owners, putting together those whose calculations have all the same numbers.
    [[nodiscard]] std::vector<std::vector<int>> alike(Owner::Kind kind, const std::vector<int>& indices) const;

private:
    [[nodiscard]] std::vector<std::string> numbers_of(const Passage& passage) const;

    Progress progress_;
    int chapters_ = 0;
    std::size_t passages_done_ = 0;
    std::map<Owner, std::vector<const Passage*>> by_owner_;
    std::map<std::vector<std::string>, Owner> printed_;
};

void write_front_page(SheetWriter& sheet, const Comparison* comparison);
void write_assumptions(SheetWriter& sheet);
/// Writes the problems from a severity up, and what the comparison finds if there is one.
void write_problems(SheetWriter& sheet, Severity least, const Comparison* comparison = nullptr);
/// Writes a plan at the first round scale that fits a height. Labels that find no room are left out, as on a screen.
void write_plan(SheetWriter& sheet, View view, const Text& title, Length height, const PlanOptions& options = {});
void write_key_plans(SheetWriter& sheet);
/// Writes the colour maps, if any panel is meshed.
void write_maps(SheetWriter& sheet);
Text why_held(const Panel& panel, const Side& side);
/// A row for each stretch of each side of the panels: why it is held as it is, and what it gets.
Table edge_table(const SheetWriter& sheet, const std::vector<int>& panels);
void write_slabs(SheetWriter& sheet);
void write_supports(SheetWriter& sheet);
void write_punching(SheetWriter& sheet);
void write_beams(SheetWriter& sheet);
void write_bearing_walls(SheetWriter& sheet);

} // namespace lajedo
