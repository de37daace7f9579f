#include "core/geometry/arc.hpp"

namespace lajedo {

namespace {

/// Half the angle through which an arc turns. It is positive where the arc bows to the left.
double half_angle(const Arc& arc) {
    return 2 * std::atan2(raw(arc.bow), raw(distance(arc.from, arc.to)) / 2);
}

} // namespace

Arc Arc::through(Point from, Point by_way_of, Point to) {
    const Direction first = Segment{from, by_way_of}.direction();
    const Direction second = Segment{by_way_of, to}.direction();
    // Two chords of an arc meet at half of the angle through which it turns.
    const double half = std::atan2(-cross(first, second), dot(first, second));
    return {from, to, distance(from, to) / 2.0 * std::tan(half / 2)};
}

Length Arc::length() const {
    const double half = half_angle(*this);
    return distance(from, to) * (straight() ? 1 : half / std::sin(half));
}

Length Arc::radius() const {
    return distance(from, to) / (2 * std::abs(std::sin(half_angle(*this))));
}

Point Arc::at(double share) const {
    if (straight()) {
        return from + (to - from) * share;
    }
    const double half = half_angle(*this);
    const double angle = half * (2 * share - 1);
    const Length radius = distance(from, to) / (2 * std::sin(half));
    return Frame{midpoint(from, to), Segment{from, to}.direction()}.at(radius * std::sin(angle),
                                                                       radius * (std::cos(angle) - std::cos(half)));
}

std::vector<Point> Arc::points() const {
    if (straight()) {
        return {from, to};
    }
    // A chord strays from its arc by an eighth of its length times its angle.
    const double turn = 2 * std::abs(half_angle(*this));
    const double wanted = std::sqrt(turn * ratio(length(), unit::cm(8.01)));
    const double affordable = std::min(ratio(length(), unit::cm(25)), 48.0);
    const int chords = 2 * std::max(static_cast<int>(std::ceil(std::min(wanted, affordable) / 2)), 1);
    std::vector<Point> ends{from};
    for (int chord = 1; chord < chords; ++chord) {
        ends.push_back(at(static_cast<double>(chord) / chords));
    }
    ends.push_back(to);
    return ends;
}

} // namespace lajedo
