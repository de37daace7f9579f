#include "core/axis_model/steps.hpp"

namespace lajedo {

Draft::Draft(const Floor& drawn) : AxisModel{drawn, {}}, has_arms(drawn.columns.size()) {
    std::vector<Box> boxes;
    boxes.reserve(drawn.columns.size());
    columns.reserve(drawn.columns.size());
    for (const Column& column : drawn.columns) {
        boxes.push_back(bounds(columns.emplace_back(column.outline())));
    }
    column_index = SpatialIndex(boxes);
    for (int beam = 0; beam < count(); ++beam) {
        origins.pieces.push_back({{ElementKind::beam, beam}});
    }
}

int Draft::column_at(BeamEnd end) const {
    const Frame frame = ahead(end);
    const Length width = floor.beams[end.beam].width;
    const Length aside = origins.pieces[end.beam].shift * (end.last ? 1.0 : -1.0);
    const Segment tip{frame.at(-2.0 * closable_gap, aside), frame.at(closable_gap - tolerance, aside)};
    for (const int column : column_index.near(bounds(tip).grown(width / 2.0 + tolerance))) {
        if (!has_arms[column] && contact(tip, width, columns[column])) {
            return column;
        }
    }
    return -1;
}

bool Draft::reaches(int beam, int column) const {
    const Segment own = concrete(beam);
    const Point beyond = own.direction() * (closable_gap - tolerance);
    return contact({own.from - beyond, own.to + beyond}, floor.beams[beam].width, columns[column]).has_value();
}

void Draft::add(Beam beam, const Piece& piece) {
    floor.beams.push_back(std::move(beam));
    origins.pieces.push_back(piece);
}

void Draft::add_support(ElementIndex element, PieceKind kind, const Segment& axis, Length width) {
    add({.name = name_of(floor, element),
         .from = axis.from,
         .to = axis.to,
         .width = width,
         .height = floor.settings.storey_height,
         .self_weight = false},
        {element, kind, element});
}

void Draft::index_beams() {
    std::vector<Segment> axes;
    axes.reserve(floor.beams.size());
    std::ranges::transform(floor.beams, std::back_inserter(axes), &Beam::axis);
    beam_index = SpatialIndex(axes, tolerance);
}

} // namespace lajedo
