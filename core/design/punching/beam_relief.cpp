#include "core/design/punching/beam_relief.hpp"

namespace lajedo {

namespace {

// Angles between beams, in turns, with room for skew ones.
constexpr double corner_sector = 0.38;
constexpr double straight_sector = 0.55;

Length rough_depth(const Floor& floor, const Panel& panel, const DesignCode& code) {
    return std::max(
        floor.slabs[panel.slab].depth.value_or(panel.thickness.value - code.basis().top_cover.value - unit::cm(1)),
        unit::cm(2));
}

/// The forces of a beam at a place, between the two sections on either side of it.
ByCase<MemberForces> beam_forces_at(const BeamForces& beam, Length at) {
    for (std::size_t next = 1; next < beam.sections.size(); ++next) {
        const BeamSection& before = beam.sections[next - 1];
        const BeamSection& after = beam.sections[next];
        if (before.at != after.at && between(before.at, after.at).holds(at)) {
            const double share = ratio(at - before.at, after.at - before.at);
            return before.forces.times(1 - share) += after.forces.times(share);
        }
    }
    return {};
}

/// Cuts the beams around each column at 2 d from its faces, and takes what they carry there off its forces.
class BeamCutter {
public:
    BeamCutter(const Floor& floor, const Layout& layout, const Forces& forces, const DesignCode& code)
        : floor_(&floor), layout_(&layout), forces_(&forces), code_(&code) {}

    [[nodiscard]] BeamRelief relieve(int index, std::vector<int> panels) const {
        const Column& column = floor_->columns[index];
        BeamRelief relief{index, std::move(panels), {}, forces_->columns[index].by_case, {}, {}};
        const auto [thinnest, thickest] = std::ranges::minmax(
            relief.panels, {}, [this](int panel) { return raw(layout_->panels[panel].thickness.value); });
        const Polygon ring = column.box(cut_distance(index, rough_depth(*floor_, layout_->panels[thinnest], *code_)));
        std::vector<std::pair<int, Interval>> within;
        std::vector<std::tuple<int, Length, double>> cuts; // the beam, the place and the sense of each arm
        cuts.reserve(4);
        relief.arms.reserve(4);
        for (const int beam : layout_->framing.beam_index.near(bounds(ring))) {
            const Segment& axis = layout_->framing.beams[beam].axis;
            for (const Interval& inside : stretches_in(ring, axis, {})) {
                for (const auto& [at, sense] : {std::pair{inside.from, -1.0}, {inside.to, 1.0}}) {
                    if (depth_in(ring, axis.frame().at(at)) < unit::mm(0.05)) {
                        relief.arms.push_back(arm_at(beam, at, sense, layout_->panels[thickest], relief));
                        cuts.emplace_back(beam, at, sense);
                    }
                }
                within.emplace_back(beam, inside);
            }
        }
        // Most columns stand between stiff beams, and need no forces.
        judge_sectors(layout_->panels[thickest], relief);
        if (relief.shielded && !relief.shallow_in_ribs) {
            return relief;
        }
        std::vector<std::pair<Direction, ByCase<MemberForces>>> twisting;
        for (std::size_t number = 0; number < cuts.size(); ++number) {
            const auto [beam, at, sense] = cuts[number];
            const BeamArm& arm = relief.arms[number];
            twisting.emplace_back(arm.outwards.left(), carried(beam, at, sense).times(arm.share));
            relief.by_slab -= brought(column, arm, arm.axis.frame().at(at), sense, twisting.back().second);
        }
        for (const auto& [beam, inside] : within) {
            relief.by_slab -= standing_on(beam, inside, column, depth_share(beam, layout_->panels[thickest]));
        }
        std::ranges::for_each(twisting, [&](const auto& arm) { take_torque(column, arm.first, arm.second, relief); });
        // A stiff beam is the slab's way to the column for its moment too, in bending or in torsion.
        double left = 1;
        std::ranges::for_each(relief.arms,
                              [&](const BeamArm& arm) { left = std::min(left, 1 - arm.share * arm.stiffness); });
        relief.by_slab = relief.by_slab.map([&](const MemberForces& all) {
            return MemberForces{
                .axial = all.axial, .moment = left * all.moment, .cross_moment = left * all.cross_moment};
        });
        const MemberExtreme worst = extreme_of(relief.by_slab, &MemberForces::axial, 1, code_->ultimate());
        relief.design = worst.forces.axial;
        relief.total = worst.combination.of(forces_->columns[index].by_case).axial;
        judge_sectors(layout_->panels[thickest], relief);
        return relief;
    }

    /// Whether the slab in the four quarters around the column carries its force in plain shear.
    [[nodiscard]] bool plainly_harmless(const BeamRelief& relief) const {
        const Column& column = floor_->columns[relief.column];
        Force resisted;
        for (const Point& corner : column.box(unit::cm(15))) {
            const auto found =
                std::ranges::find_if(relief.panels, [&](int panel) { return layout_->panels[panel].holds(corner); });
            if (found != relief.panels.end()) {
                const Panel& panel = layout_->panels[*found];
                const Length depth = rough_depth(*floor_, panel, *code_);
                resisted += plain_shear(*floor_, panel, *code_) *
                            (std::numbers::pi * depth + std::min(column.size_x / 2.0, 1.5 * depth) +
                             std::min(column.size_y / 2.0, 1.5 * depth));
            }
        }
        return relief.design <= relief.harmless_share * resisted;
    }

private:
    /// 2 d, or half of the way to another column. The odd fraction keeps the cut off the ends of beams.
    [[nodiscard]] Length cut_distance(int index, Length depth) const {
        const Column& column = floor_->columns[index];
        Length reach = 2.0 * depth;
        for (const int other : layout_->framing.column_index.near(bounds(column.box(2.0 * reach)))) {
            Box box;
            std::ranges::for_each(floor_->columns[other].outline(), [&](Point p) { box.add(column.frame().local(p)); });
            const Length gap = std::max(std::max(box.low.x, -box.high.x) - column.size_x / 2.0,
                                        std::max(box.low.y, -box.high.y) - column.size_y / 2.0);
            reach = other != index ? std::min(reach, std::max(gap / 2.0, Length{})) : reach;
        }
        return reach + unit::mm(0.37);
    }

    /// A beam's forces at a cut. A thin plate draws shear out of a beam just before a rigid column, which a real slab
    /// does not. So the shear is the greatest within the beam's depth of the cut, short of its next node.
    [[nodiscard]] ByCase<MemberForces> carried(int index, Length at, double sense) const {
        const FramedBeam& framed = layout_->framing.beams[index];
        Length room = floor_->settings.elastic_beams() ? floor_->beams[index].height : Length{};
        for (const BeamNode& node : layout_->framing.lines[framed.line].nodes) {
            const Length ahead = sense * (framed.on_beam(node.at) - at);
            room = ahead > Length{} ? std::min(room, ahead / 2.0) : room;
        }
        const auto shear_of = [&](const ByCase<MemberForces>& section) {
            return sense * code_->ultimate().of(section).shear;
        };
        const ByCase<MemberForces> at_the_cut = beam_forces_at(forces_->piece(index), at);
        ByCase<MemberForces> greatest = at_the_cut;
        for (int step = 1; step <= 3 && room > Length{}; ++step) {
            const ByCase<MemberForces> there = beam_forces_at(forces_->piece(index), at + sense * room * (step / 3.0));
            greatest = !there.empty() && shear_of(there) > shear_of(greatest) ? there : greatest;
        }
        return at_the_cut.map([&](LoadCase load_case, MemberForces forces) {
            forces.shear = greatest.at(load_case).shear;
            return forces;
        });
    }

    /// A beam that is hardly deeper than the slab punches with it.
    [[nodiscard]] double depth_share(int beam, const Panel& panel) const {
        return std::clamp((ratio(floor_->beams[beam].height, panel.thickness.value) - 1.1) / 0.4, 0.0, 1.0);
    }

    BeamArm arm_at(int index, Length at, double sense, const Panel& panel, BeamRelief& relief) const {
        const Beam& beam = floor_->beams[index];
        const FramedBeam& framed = layout_->framing.beams[index];
        const double by_depth = depth_share(index, panel);
        BeamArm arm{framed.axis, beam.width, sense > 0 ? framed.axis.direction() : -framed.axis.direction(), by_depth,
                    by_depth >= 1};

        Length to_its_end;
        std::optional<Length> span;
        bool held = false;
        for (const BeamNode& node : layout_->framing.lines[framed.line].nodes) {
            const Length ahead = (node.at - framed.on_line(at)) * (framed.reversed ? -sense : sense);
            const bool on_a_column = layout_->framing.at(node).held();
            to_its_end = std::max(to_its_end, ahead);
            held = held || (ahead > Length{} && (on_a_column || layout_->framing.at(node).lines > 1));
            span = ahead > Length{} && on_a_column ? std::min(ahead, span.value_or(ahead)) : span;
        }
        // A short stub only moves the punching to its tip.
        if (const double by_length = ratio(to_its_end, 4.0 * panel.thickness.value); !held && by_length < 1) {
            arm.share *= by_length;
            arm.deep = false;
        }
        // Its flanges about double its inertia.
        arm.stiffness = std::min(2 * ratio(beam.width, std::max(span.value_or(to_its_end), unit::cm(1))) *
                                     std::pow(ratio(beam.height, panel.stiff_thickness.value), 3),
                                 1.0);
        if (panel.ribs) {
            // Ribs bring only their own shear, so all the rest is the beam's.
            relief.shallow_in_ribs = relief.shallow_in_ribs || by_depth < 0.5;
            arm.share = 1;
            arm.deep = true;
        } else if (!floor_->settings.elastic_beams()) {
            arm.share *= arm.stiffness; // a rigid support draws all the load, but a soft beam does not
        }
        return arm;
    }

    /// The force and the moment that a beam puts on the column's side of a cut.
    static ByCase<MemberForces> brought(const Column& column, const BeamArm& arm, Point cut, double sense,
                                        const ByCase<MemberForces>& section) {
        const Frame own = column.frame();
        const Point lever = own.local(cut);
        return section.map([&](const MemberForces& there) {
            const Force force = sense * there.shear;
            return MemberForces{.axial = force,
                                .moment = force * lever.x - there.moment * dot(arm.outwards, own.along),
                                .cross_moment = force * lever.y - there.moment * dot(arm.outwards, own.along.left())};
        });
    }

    /// The slab twists a beam the same way as it bends the column, so the torque is a part of the column's moment.
    static void take_torque(const Column& column, Direction across, const ByCase<MemberForces>& section,
                            BeamRelief& relief) {
        const double x = dot(across, column.frame().along);
        const double y = dot(across, column.frame().along.left());
        relief.by_slab = relief.by_slab.map([&](LoadCase load_case, MemberForces left) {
            const Moment torque = magnitude(section.at(load_case).torque);
            const Moment taken = std::clamp<Moment>(left.moment * x + left.cross_moment * y, -torque, torque);
            left.moment -= taken * x;
            left.cross_moment -= taken * y;
            return left;
        });
    }

    /// The loads that stand on a stretch of a beam, and so reach the column without passing through the slab.
    [[nodiscard]] ByCase<MemberForces> standing_on(int index, Interval stretch, const Column& column,
                                                   double share) const {
        const Beam& beam = floor_->beams[index];
        const Frame axis = layout_->framing.beams[index].axis.frame();
        LineLoad own = beam.dead;
        own += beam.self_weight ? code_->basis().concrete_weight.value * beam.width * beam.height : LineLoad{};
        ByCase<Force> load{{dead_case, share * own * stretch.length()},
                           {live_case(), share * beam.live * stretch.length()}};
        for (const WallPiece& wall : layout_->beam_walls[index]) {
            const Interval under = common(stretch, between(axis.local(wall.place.from).x, axis.local(wall.place.to).x));
            load[dead_case] += share * forces_->walls[wall.wall].value * std::max(under.length(), Length{});
        }
        for (const auto& [number, at] : layout_->beam_points[index]) {
            if (const PointLoad& point = floor_->point_loads[number]; stretch.holds(at)) {
                const double direct = depth_in(column.outline(), point.at) >= Length{} ? 1 : share;
                load += ByCase<Force>{{dead_case, direct * point.dead}, {live_case(), direct * point.live}};
            }
        }
        return load.map([](const Force& force) { return MemberForces{force}; });
    }

    /// The widest angle with slab in it between some of a column's beams, in turns. Adds the panels in each angle that
    /// is clearly more than a corner to `open`.
    double widest_sector(const BeamRelief& relief, double least_stiffness, std::vector<int>& open) const {
        constexpr double turn = 2 * std::numbers::pi;
        const Column& column = floor_->columns[relief.column];
        std::vector<double> bearings;
        for (const BeamArm& arm : relief.arms) {
            if (arm.deep && arm.stiffness >= least_stiffness) {
                bearings.push_back(std::atan2(arm.outwards.y, arm.outwards.x) / turn);
            }
        }
        if (bearings.empty()) {
            return 1;
        }
        std::ranges::sort(bearings);
        bearings.push_back(bearings.front() + 1);
        const Length reach = std::max(column.size_x, column.size_y) / 2.0 + unit::cm(40);
        double widest = 0;
        for (std::size_t next = 1; next < bearings.size(); ++next) {
            const double angle = bearings[next] - bearings[next - 1];
            for (const double share : angle > corner_sector ? std::vector{0.3, 0.5, 0.7} : std::vector<double>{}) {
                const Point inside =
                    column.at + direction_at(from_raw<Angle>(turn * (bearings[next - 1] + share * angle))) * reach;
                const std::size_t before = open.size();
                std::ranges::copy_if(relief.panels, std::back_inserter(open),
                                     [&](int panel) { return layout_->panels[panel].holds(inside, -tolerance); });
                widest = open.size() > before ? std::max(widest, angle) : widest;
            }
        }
        return widest;
    }

    /// Whether a corner of the column stands in the slab, well clear of its beams.
    [[nodiscard]] bool reaches_into_the_slab(const BeamRelief& relief, Length clear) const {
        return std::ranges::any_of(floor_->columns[relief.column].core(), [&](Point corner) {
            return std::ranges::none_of(
                       relief.arms,
                       [&](const BeamArm& arm) { return distance(corner, arm.axis) < arm.width / 2.0 + clear; }) &&
                   std::ranges::any_of(relief.panels, [&](int panel) { return layout_->panels[panel].holds(corner); });
        });
    }

    /// Between stiff beams a slab has only corners, which cannot punch. Beside a straight stiff beam, or between soft
    /// ones, it works in plain shear. Anywhere else it bears on the column, and half of that resistance is kept for its
    /// moment.
    void judge_sectors(const Panel& thickest, BeamRelief& relief) const {
        std::vector<int> open;
        std::vector<int> ignored;
        const bool reaches = reaches_into_the_slab(relief, 2.0 * thickest.thickness.value);
        const double between_stiff = reaches ? 1 : widest_sector(relief, 1, open);
        const auto between_soft = [&] {
            return relief.design <= relief.total / 2.0 && widest_sector(relief, 0, ignored) <= corner_sector;
        };
        const bool in_ribs = !open.empty() && std::ranges::all_of(open, [&](int panel) {
            return layout_->panels[panel].ribs != nullptr;
        });
        relief.shielded = between_stiff <= (in_ribs ? straight_sector : corner_sector);
        if (std::ranges::any_of(relief.arms, &BeamArm::deep)) {
            relief.harmless_share = between_stiff <= straight_sector || between_soft() ? 1 : 0.5;
        }
        relief.panel = std::ranges::min(open.empty() ? relief.panels : open, {},
                                        [this](int panel) { return raw(layout_->panels[panel].thickness.value); });
    }

    const Floor* floor_;
    const Layout* layout_;
    const Forces* forces_;
    const DesignCode* code_;
};

} // namespace

SlabShear plain_shear(const Floor& floor, const Panel& panel, const DesignCode& code) {
    return code
        .shear_resistance({}, {{panel.thickness.value}, {rough_depth(floor, panel, code)}, panel.ribs.get(), true}, {},
                          false)
        .value;
}

std::vector<BeamRelief> columns_with_beams(const Floor& floor, const Layout& layout, const Forces& forces,
                                           const DesignCode& code) {
    std::vector<std::vector<int>> touching(floor.columns.size());
    for (int index = 0; index < std::ssize(layout.panels); ++index) {
        const Panel& panel = layout.panels[index];
        if (panel.refused() || panel.flight) {
            continue;
        }
        for (const int column : layout.framing.column_index.near(bounds(panel.outline).grown(closable_gap))) {
            if (layout.framing.under_a_beam[column] && forces.columns[column].solved &&
                (panel.holds(floor.columns[column].at, -tolerance) ||
                 panel.area_within(floor.columns[column].box(closable_gap)) > unit::cm2(1))) {
                touching[column].push_back(index);
            }
        }
    }
    // The arms of a shaped column are walls, along which the slab is checked in shear.
    for (const Piece& piece : layout.framing.origins.pieces) {
        if (piece.kind == PieceKind::wall && piece.element.kind == ElementKind::column) {
            touching[piece.element.index].clear();
        }
    }
    const BeamCutter cutter(floor, layout, forces, code);
    std::vector<BeamRelief> found;
    for (int column = 0; column < std::ssize(touching); ++column) {
        if (!touching[column].empty()) {
            BeamRelief relief = cutter.relieve(column, std::move(touching[column]));
            if (relief.shallow_in_ribs || (!relief.shielded && !cutter.plainly_harmless(relief))) {
                found.push_back(std::move(relief));
            }
        }
    }
    return found;
}

} // namespace lajedo
