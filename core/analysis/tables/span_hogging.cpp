#include "core/analysis/tables/real_fixity.hpp"

namespace lajedo {

namespace {

constexpr int stations = 20;

/// A panel between the joints at the two ends of one of its spans.
class HoggedSpan {
public:
    /// `rows` are those of the two ends in the panel's model, or -1.
    HoggedSpan(const Layout& layout, int index, const JointMoments& joints, const Loading& loading,
               const DesignCode& code, const Forces& forces, std::array<Eigen::Index, 2> rows)
        : own_(&joints.panels[index]), rows_(rows), span_(own_->model.edges[std::max(rows[0], rows[1])].span),
          ultimate_(code.ultimate(), joints.cases), pressures_(Eigen::RowVectorXd::Zero(std::ssize(joints.cases))) {
        const PanelForces& panel = forces.panels[index];
        for (const auto& [load_case, load] : panel.load) {
            pressures_[std::ranges::lower_bound(joints.cases, load_case.in_part(loading.patterns().part_of(index))) -
                       joints.cases.begin()] = raw(load.value);
        }
        const double dead = raw(code.ultimate().only(Action::dead).of(values_of(panel.load)));
        loads_ = {raw(panel.design_load.value), loading.patterns().count() > 1 ? dead : raw(panel.design_load.value)};
        for (int end = 0; end < 2; ++end) {
            for (const int line : rows.at(end) >= 0
                                      ? layout.panels[index].sides[own_->model.edges[rows.at(end)].side].support_lines
                                      : std::vector<int>{}) {
                add_joint(layout, index, line, end, forces, code);
            }
        }
    }

    /// Whether the joints ask more of it than its own load would.
    [[nodiscard]] bool overloaded() const { return hogging_at(0.27) > 0 || hogging_at(0.73) > 0; }
    [[nodiscard]] double length() const { return span_.span(); }

    /// The greater of two design moments: the elastic one, and the one that balances what the joints were designed for.
    [[nodiscard]] double hogging_at(double place) const {
        const std::array carried{span_.moment(place), span_.moment(1 - place)};
        const double of_load = span_.load_moment(place);
        double greatest = ultimate_.greatest([&](int column) {
            double sum = -of_load * pressures_[column];
            for (int end = 0; end < 2; ++end) {
                sum += rows_.at(end) >= 0 ? carried.at(end) * own_->real(rows_.at(end), column) : 0;
            }
            return sum;
        });
        for (int state = 0; state < 2; ++state) {
            greatest = std::max(greatest, carried[0] * designed_.at(state)[0] + carried[1] * designed_.at(state)[1] -
                                              of_load * loads_.at(state));
        }
        return greatest;
    }

private:
    /// The span of the slab beyond counts on the joint's moment. Under pattern loading it counts on only half of what
    /// its live load gives. A cantilever's moment is in the elastic one already.
    void add_joint(const Layout& layout, int index, int number, int end, const Forces& forces, const DesignCode& code) {
        const SupportLine& line = layout.support_lines[number];
        const SupportLineSide& beyond = line.second && line.first.panel == index ? *line.second : line.first;
        if (!line.second || layout.panels[beyond.panel].cantilever()) {
            return;
        }
        const PanelForces& other = forces.panels[beyond.panel];
        const double moment =
            raw(std::min(forces.support_lines[number].moment.value, other.edges[beyond.side].isolated.value)) *
            raw(line.first.stretch.length()) / own_->model.edges[rows_.at(end)].length;
        const double live = ratio(code.ultimate().only(Action::live).of(values_of(other.load)),
                                  std::max(other.design_load.value, unit::kN_m2(1e-3)));
        designed_[0].at(end) += moment;
        designed_[1].at(end) += moment * (1 - live / 2);
    }

    const PanelJoints* own_;
    std::array<Eigen::Index, 2> rows_;
    EdgeSpan span_;
    RowCombination ultimate_;
    Eigen::RowVectorXd pressures_; ///< by case
    // With the span loaded, and unloaded.
    std::array<double, 2> loads_{};
    std::array<std::array<double, 2>, 2> designed_{};
};

/// The edges at the two ends of an axis: of any other shape than a rectangle, the longest that face each way.
std::array<Eigen::Index, 2> rows_at_ends(const Panel& panel, const EdgeModel& model, int axis) {
    std::array<Eigen::Index, 2> rows{-1, -1};
    for (Eigen::Index row = 0; row < std::ssize(model.edges); ++row) {
        const double facing = dot(panel.inwards(model.edges[row].side), panel.direction(axis));
        Eigen::Index& kept = rows.at(facing > 0 ? 0 : 1);
        kept = std::abs(facing) > 0.7 && (kept < 0 || model.edges[row].length > model.edges[kept].length) ? row : kept;
    }
    return rows;
}

/// How far from one end the hogging reaches, as a share of the span.
double reach_from(const HoggedSpan& span, int end) {
    const auto at = [&](int station) {
        return span.hogging_at(std::abs(end - static_cast<double>(station) / stations));
    };
    for (int station = 1; station <= stations; ++station) {
        if (const double here = at(station); here <= 0) {
            const double before = std::max(at(station - 1), 1e-9);
            return (station + here / (before - here)) / stations;
        }
    }
    return 1;
}

void state_reach(const Layout& layout, int index, int side, Length reach, Forces& forces) {
    for (const int number : layout.panels[index].sides[side].support_lines) {
        if (const SupportLine& line = layout.support_lines[number]; line.second) {
            forces.support_lines[number].covered.at(line.first.panel == index ? 0 : 1) = reach;
        }
    }
}

} // namespace

void find_span_hogging(const Layout& layout, int index, const JointMoments& joints, const Loading& loading,
                       const DesignCode& code, const Steps& steps, Forces& forces) {
    const Panel& panel = layout.panels[index];
    const EdgeModel& model = joints.panels[index].model;
    for (int axis = 0; axis < 2; ++axis) {
        const std::array rows = rows_at_ends(panel, model, axis);
        if (std::max(rows[0], rows[1]) < 0 || model.edges[std::max(rows[0], rows[1])].faces_a_free_side) {
            continue;
        }
        const HoggedSpan span(layout, index, joints, loading, code, forces, rows);
        if (!span.overloaded()) {
            continue;
        }
        const bool right_across = rows[0] >= 0 && rows[1] >= 0 && reach_from(span, 0) >= 1;
        for (int end = 0; end < 2 && !right_across; ++end) {
            if (rows.at(end) >= 0) {
                state_reach(layout, index, model.edges[rows.at(end)].side,
                            unit::m(reach_from(span, end) * span.length()), forces);
            }
        }
        SpanForces& found = forces.panels[index].spans.at(axis);
        const Steps own = span.hogging_at(0.5) > 0 ? steps.passage({Owner::Kind::panel, index}, Chapter::compatibility,
                                                                   axis == 0 ? phrase("Hogging in the span along x")
                                                                             : phrase("Hogging in the span along y"))
                                                   : Steps{};
        own.remark(phrase("The moments of its joints outweigh its own sagging."));
        found.hogging = own.given(phrase("Hogging moment at midspan"), "m_h", unit::kNm_m,
                                  from_raw<SlabMoment>(std::max(span.hogging_at(0.5), 0.0)));
        if (right_across) {
            // The bars of the joints cover a quarter of the shorter span.
            const double end = std::min(0.25 * raw(panel.lx.value) / span.length(), 0.5);
            const auto moment =
                from_raw<SlabMoment>(std::max({span.hogging_at(end), span.hogging_at(0.5), span.hogging_at(1 - end)}));
            found.top = own.given(phrase("Where the bars of the joints end"), "m_t", unit::kNm_m,
                                  std::max(moment, found.top.value_or(Term<SlabMoment>{}).value));
        }
    }
}

} // namespace lajedo
