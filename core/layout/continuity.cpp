#include "core/layout/stages.hpp"

namespace lajedo {
namespace {

/// A panel that touches a side.
struct Contact {
    int panel;
    int side;
    Interval stretch;
};

class ContinuityFinder {
public:
    ContinuityFinder(const Floor& floor, Layout& layout, Problems& problems)
        : floor_(&floor), layout_(&layout), problems_(&problems) {}

    void visit(int index, const std::vector<int>& neighbours) {
        for (int side = 0; side < layout_->panels[index].side_count(); ++side) {
            if (layout_->panels[index].sides[side].kind == SideKind::inner) {
                continue;
            }
            const std::vector<Contact> found = contacts(index, side, neighbours);
            if (layout_->panels[index].sides[side].detected != Support::free) {
                join(index, side, found);
                continue;
            }
            for (const Contact& contact : found) {
                if (contact.panel > index) {
                    warn(index, contact, "slabs-touch",
                         phrase("%1 and %2 touch with no beam between them. Each is designed with a free edge there, "
                                "as across a gap."));
                }
            }
        }
    }

private:
    [[nodiscard]] std::vector<Contact> contacts(int index, int side, const std::vector<int>& neighbours) const {
        const Panel& panel = layout_->panels[index];
        const Segment line = panel.side_segment(side);
        const Box reach = bounds(line).grown(2.0 * tolerance);
        std::vector<Contact> found;
        for (const int other : neighbours) {
            const Panel& beyond = layout_->panels[other];
            if (other == index || panel.sides[side].hinged ||
                magnitude(floor_->slabs[beyond.slab].level - floor_->slabs[panel.slab].level) > tolerance) {
                continue;
            }
            for (int edge = 0; edge < beyond.side_count(); ++edge) {
                if (dot(beyond.inwards(edge), panel.inwards(side)) > -0.9) {
                    continue;
                }
                const Segment facing = beyond.side_segment(edge);
                const auto shared =
                    bounds(facing).meets(reach) ? shared_stretch(line, facing, 2.0 * tolerance) : std::nullopt;
                if (shared && shared->length() > closable_gap && !beyond.sides[edge].hinged) {
                    found.push_back({other, edge, *shared});
                }
            }
        }
        return found;
    }

    /// A cantilever this short has under a seventh of the moment that would fix the panel's edge.
    [[nodiscard]] bool is_an_eave_of(const Panel& panel, const Panel& beyond) const {
        return !floor_->settings.whole_floor() && beyond.cantilever() && !panel.cantilever() &&
               beyond.depth_from(beyond.root) < 0.15 * panel.lx.value - tolerance;
    }

    void join(int index, int side_index, const std::vector<Contact>& contacts) {
        Panel& panel = layout_->panels[index];
        Side& side = panel.sides[side_index];
        const Length length = panel.side_length(side_index);
        std::vector<Interval> continued;
        Length beside_eaves;
        for (const Contact& contact : contacts) {
            const Panel& beyond = layout_->panels[contact.panel];
            if (!beyond.refused() && beyond.sides[contact.side].free()) {
                continue;
            }
            continued.push_back(contact.stretch);
            beside_eaves += is_an_eave_of(panel, beyond) ? contact.stretch.length() : Length{};
            if (side.free()) {
                continue;
            }
            if (beyond.refused() && !floor_->settings.whole_floor()) {
                warn(index, contact, "neighbour-refused",
                     phrase("%1 is continuous with %2, which was not analysed. Its moments are provisional, and that "
                            "joint has no top bars."));
            } else if (!beyond.refused() && contact.panel > index) {
                const SupportLineSide first{index, side_index, contact.stretch};
                const Segment place = layout_->segment_of(first);
                const Frame facing = beyond.side_segment(contact.side).frame();
                add_support_line(
                    {first, SupportLineSide{contact.panel, contact.side,
                                            between(facing.local(place.from).x, facing.local(place.to).x)}});
            }
        }
        continued = merged(std::move(continued));
        side.continuity = std::min(ratio(total_length(continued), length), 1.0);
        if (total_length(continued) - beside_eaves >= length * (2.0 / 3) - unit::mm(2)) {
            side.detected = Support::fixed;
            side.support = side.overridden ? side.support : Support::fixed;
        }
        for (const Interval& outer : remainder({{}, length}, std::move(continued), closable_gap)) {
            if (!side.free() && common(outer, side.clear).length() > closable_gap) {
                add_support_line({{index, side_index, outer}, std::nullopt});
            }
        }
        for (const Contact& contact : contacts) {
            const Length thinner =
                floor_->slabs[panel.slab].thickness - floor_->slabs[layout_->panels[contact.panel].slab].thickness;
            if (side.fixed() && thinner > greatest_step_at_a_joint + unit::mm(0.01) &&
                !floor_->settings.whole_floor()) {
                warn(index, contact, "thinner-neighbour",
                     phrase("%1 is fixed to %2, which is more than 2 cm thinner and may not hold it. Consider setting "
                            "that edge as simple."));
            }
        }
    }

    void add_support_line(const SupportLine& support_line) {
        support_line.for_each_side([&](const SupportLineSide& side) {
            layout_->panels[side.panel].sides[side.side].support_lines.push_back(
                static_cast<int>(layout_->support_lines.size()));
        });
        layout_->support_lines.push_back(support_line);
    }

    void warn(int index, const Contact& contact, const char* code, const Text& text) {
        const Panel& beyond = layout_->panels[contact.panel];
        Problem problem = panel_problem(layout_->panels[index], Severity::warning, code, text, beyond.name);
        problem.elements.push_back({ElementKind::slab, beyond.slab});
        problem.place.add(bounds(beyond.outline));
        problems_->push_back(std::move(problem));
    }

    const Floor* floor_;
    Layout* layout_;
    Problems* problems_;
};

} // namespace

void find_continuity(const Floor& floor, const SpatialIndex& panel_index, Layout& layout, Problems& problems) {
    ContinuityFinder finder(floor, layout, problems);
    layout.support_lines.reserve(3 * layout.panels.size());
    for (int index = 0; index < std::ssize(layout.panels); ++index) {
        if (!layout.panels[index].refused()) {
            finder.visit(index, panel_index.near(bounds(layout.panels[index].outline).grown(2.0 * tolerance)));
        }
    }
}

} // namespace lajedo
