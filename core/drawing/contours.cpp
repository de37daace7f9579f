#include "core/drawing/contours.hpp"

#include <map>

namespace lajedo {
namespace {

/// A point of a contour: one mesh point given twice, or the two ends of a cell edge that the level crosses.
using Waypoint = std::pair<int, int>;

struct Leg {
    Waypoint to;
    bool on_boundary;
};

class ContourTracer {
public:
    ContourTracer(const PanelMesh& mesh, const std::vector<double>& values, double sign, double level)
        : mesh_(&mesh), values_(&values), sign_(sign), level_(level) {}

    /// In each cell the level runs from where the edges leave the region to where they next enter it.
    void add_cells() {
        for (const auto& [points, corners] : mesh_->cells) {
            for (int corner = 0; corner < corners; ++corner) {
                const auto point = [&, &points = points, &corners = corners](int step) {
                    return points[(corner + step) % corners];
                };
                if (inside(point(0)) && !inside(point(1))) {
                    int step = 1;
                    while (!inside(point(step + 1))) {
                        ++step;
                    }
                    legs_.emplace(std::minmax({point(0), point(1)}),
                                  Leg{std::minmax({point(step), point(step + 1)}), false});
                }
            }
        }
    }

    void add_boundary(int from, int to) {
        const Waypoint crossed = std::minmax({from, to});
        if (inside(from) || inside(to)) {
            legs_.emplace(inside(from) ? Waypoint{from, from} : crossed,
                          Leg{inside(to) ? Waypoint{to, to} : crossed, true});
        }
    }

    Contours trace() {
        Contours contours;
        while (!legs_.empty()) {
            Polygon& loop = contours.loops.emplace_back();
            bool on_a_line = false;
            for (auto leg = legs_.begin(); leg != legs_.end();) {
                const auto [from, onward] = *leg;
                loop.push_back(place_of(from));
                if (!onward.on_boundary) {
                    (on_a_line ? contours.lines.back() : contours.lines.emplace_back(1, loop.back()))
                        .push_back(place_of(onward.to));
                }
                on_a_line = !onward.on_boundary;
                legs_.erase(leg);
                leg = legs_.find(onward.to);
            }
        }
        return contours;
    }

private:
    [[nodiscard]] bool inside(int point) const { return sign_ * (*values_)[point] >= level_; }

    [[nodiscard]] Point place_of(Waypoint waypoint) const {
        const auto [a, b] = waypoint;
        const double share = a == b ? 0 : (sign_ * level_ - (*values_)[a]) / ((*values_)[b] - (*values_)[a]);
        return mesh_->points[a] + (mesh_->points[b] - mesh_->points[a]) * share;
    }

    const PanelMesh* mesh_;
    const std::vector<double>* values_;
    double sign_;
    double level_;
    std::multimap<Waypoint, Leg> legs_;
};

} // namespace

Contours contours_at(const Panel& panel, const PanelMesh& mesh, const std::vector<double>& values, double sign,
                     double level) {
    ContourTracer tracer(mesh, values, sign, level);
    tracer.add_cells();
    for (std::size_t index = 0; index < panel.sides.size(); ++index) {
        const Side& side = panel.sides[index];
        const std::vector<int>& points = mesh.side_points[index];
        const bool anticlockwise = cross(side.frame.along, side.inwards) > 0;
        for (std::size_t i = 1; i < points.size() && side.kind != SideKind::inner; ++i) {
            tracer.add_boundary(points[anticlockwise ? i - 1 : i], points[anticlockwise ? i : i - 1]);
        }
    }
    return tracer.trace();
}

} // namespace lajedo
