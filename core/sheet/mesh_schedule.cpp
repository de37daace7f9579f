#include "core/sheet/schedule.hpp"

#include <map>

namespace lajedo {
namespace {

/// How many whole sheets some pieces are cut from: rows across each sheet, filled with the longest pieces first.
int whole_sheets(const WeldedMesh& mesh, std::vector<Point> pieces) {
    struct Row {
        Length length;
        Length width_left;
    };
    std::ranges::sort(pieces, {}, [](Point size) { return std::pair{-raw(size.x), -raw(size.y)}; });
    std::vector<Row> rows;
    std::vector<Length> lengths_left;
    for (const Point& piece : pieces) {
        if (const auto row =
                std::ranges::find_if(rows, [&](const Row& other) { return other.width_left >= piece.y - unit::mm(1); });
            row != rows.end()) {
            row->width_left -= piece.y;
            continue;
        }
        const auto sheet =
            std::ranges::find_if(lengths_left, [&](Length left) { return left >= piece.x - unit::mm(1); });
        (sheet != lengths_left.end() ? *sheet : lengths_left.emplace_back(mesh.length)) -= piece.x;
        rows.push_back({piece.x, mesh.width - piece.y});
    }
    return static_cast<int>(lengths_left.size());
}

} // namespace

std::vector<TitledTable> mesh_tables(const Solution& solution, const Composer& c) {
    using unit::cm;
    using unit::kg;
    Table pieces{{c.column(phrase("Mark")), c.column(phrase("Face")), c.column(phrase("Mesh")),
                  c.column(phrase("Count")), c.column(phrase("Along the main wires"), cm),
                  c.column(phrase("Across them"), cm), c.column(phrase("Mass"), kg)},
                 {},
                 true};
    std::map<int, std::vector<Point>> by_kind;
    for (const SheetMark& mark : solution.detailing.sheet_marks) {
        const WeldedMesh& mesh = meshes_of(solution.floor).at(mark.mesh);
        pieces.rows.push_back(
            {{sheet_name(static_cast<int>(pieces.rows.size()) + 1)},
             c.cell(face_name(mark.face)),
             {mesh.name},
             c.cell(mark.count),
             c.cell(measure(mark.size.x, cm, 0)),
             c.cell(measure(mark.size.y, cm, 0)),
             c.cell(measure(mesh.mass_over(mark.size.x * mark.size.y * static_cast<double>(mark.count)), kg, 1))});
        by_kind[mark.mesh].insert(by_kind[mark.mesh].end(), mark.count, mark.size);
    }
    if (by_kind.empty()) {
        return {};
    }
    pieces.rows.push_back(
        {c.cell(phrase("Total")), {}, {}, {}, {}, {}, c.cell(measure(solution.detailing.quantities.mesh, kg, 1))});
    Table order{{c.column(phrase("Mesh")), c.column(phrase("Main wires")), c.column(phrase("Cross wires")),
                 c.column(phrase("Sheet size"), cm), c.column(phrase("Whole sheets")), c.column(phrase("Mass"), kg)},
                {}};
    for (auto& [kind, sizes] : by_kind) {
        const WeldedMesh& mesh = meshes_of(solution.floor).at(kind);
        const int count = whole_sheets(mesh, std::move(sizes));
        order.rows.push_back(
            {{mesh.name},
             {bar_spacing_label(mesh.main_diameter, mesh.main_spacing, c.language)},
             {bar_spacing_label(mesh.cross_diameter, mesh.cross_spacing, c.language)},
             {c.language.number(measure(mesh.length, cm, 0)) + "×" + c.language.number(measure(mesh.width, cm, 0))},
             c.cell(count),
             c.cell(measure(mesh.mass_over(mesh.length * mesh.width * static_cast<double>(count)), kg, 1))});
    }
    return {{c.language(phrase("Mesh schedule")), std::move(pieces)},
            {c.language(phrase("Mesh to order")), std::move(order)}};
}

} // namespace lajedo
