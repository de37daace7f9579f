#include "core/drawing/plan.hpp"
#include "core/sheet/result_tables.hpp"

// The rows of ResultTable for strips, punching and welded fabric.

namespace lajedo {

ResultRow ResultTable::strip_row(int index) const {
    const auto [number, own] = std::div(index, most_strips);
    const Panel& panel = solution_->layout.panels[number];
    const DesignStrip& strip = panel.grid.value().strips[own];
    const auto& [sagging, hogging] = solution_->forces.panels[number].strips[own];
    const auto steel = [&](Face face) {
        return this->number(Term<SteelArea>{steel_in_strip(solution_->design.panels[number], strip, face)},
                            unit::cm2_m);
    };
    return {{{panel.name + ' ' + strip.name},
             {language_(strip.on_columns() ? phrase("column strip") : phrase("middle strip"))},
             {strip.axis == 0 ? "x" : "y"},
             this->number(Term<Length>{strip.across.length()}, unit::m),
             this->number(sagging, unit::kNm_m, 1),
             steel(Face::bottom),
             this->number(hogging, unit::kNm_m, 1),
             steel(Face::top)},
            {{ElementKind::slab, panel.slab}}};
}

ResultRow ResultTable::punching_row(int index) const {
    // The loads come after the columns.
    const Design& design = solution_->design;
    const ColumnPunching* column = index < std::ssize(design.columns) ? &design.columns[index] : nullptr;
    const LoadPunching* load = column == nullptr ? &design.loads[index - design.columns.size()] : nullptr;
    const PunchedPlace& at = column != nullptr ? static_cast<const PunchedPlace&>(*column) : *load;
    const Column own = column != nullptr ? solution_->floor.columns[column->column] : Column{load->name, {}};
    const Punching& punching = at.punching;
    const PerimeterCheck& basic = punching.of(PerimeterCheck::Kind::basic);
    const auto used = [&](const PerimeterCheck& check) {
        return number(Term<double>{check.used(), check.resisting.node}, unit::percent, 0, !check.passes);
    };
    std::vector<std::string> remedies;
    if (own.head && !solution_->layout.framing.under_a_beam[column->column]) {
        remedies.push_back(language_(choice(own.head->kind).label));
    }
    if (punching.rings) {
        remedies.push_back(language_(choice(punching.rings->kind).label));
    }
    return {{{own.name},
             {language_(choice(at.place.position).label)},
             number(at.force, unit::kN, 1),
             number(at.depth, unit::cm, 1),
             number(punching.steel_ratio, unit::percent),
             number(basic.acting.working, unit::cm, 0),
             number(basic.acting.stress, unit::MPa, 3),
             number(basic.resisting, unit::MPa, 3),
             used(punching.checks.front()),
             used(punching.worst()),
             {remedies.empty() ? "–" : listed(remedies)},
             verdict(punching.passes())},
            column != nullptr ? std::vector<ElementIndex>{{ElementKind::column, column->column}} : load->loads};
}

ResultRow ResultTable::sheet_row(int index) const {
    if (index < 0) {
        return {{{language_(phrase("Total"))},
                 {},
                 {},
                 {},
                 {},
                 {},
                 number(Term<Mass>{solution_->detailing.quantities.fabric}, unit::kg, 1)},
                {}};
    }
    const SheetMark& mark = solution_->detailing.sheet_marks[index];
    const WeldedFabric& fabric = fabrics_of(solution_->floor).at(mark.fabric);
    ResultRow row{{{sheet_name(index + 1)},
                   {language_(face_name(mark.face))},
                   {fabric.name},
                   {std::to_string(mark.count)},
                   number(Term<Length>{mark.size.x}, unit::cm, 0),
                   number(Term<Length>{mark.size.y}, unit::cm, 0),
                   number(Term<Mass>{fabric.mass_over(mark.size.x * mark.size.y * static_cast<double>(mark.count))},
                          unit::kg, 1)},
                  {}};
    for (const FabricSheet& sheet : solution_->detailing.sheets) {
        if (sheet.mark == index + 1) {
            row.cells[2].source = sheet.steel.node;
            row.elements.push_back({ElementKind::slab, solution_->layout.panels[sheet.panel].slab});
        }
    }
    return row;
}

} // namespace lajedo
