#include "core/detailing/clipped_bars.hpp"
#include "core/detailing/practical_bars.hpp"

namespace lajedo {

namespace {

using unit::cm;

/// The rectangles, in the axes of a zone, over which other top bars cross it.
std::vector<Box> crossed_by(const std::vector<BarGroup>& groups, const std::vector<int>& nearby, const BarAxes& axes) {
    std::vector<Box> boxes;
    for (const int index : nearby) {
        const BarGroup& group = groups[index];
        if (group.face == Face::top && group.count > 1 && std::abs(dot(group.run.direction(), axes.across)) > 0.9) {
            Box box;
            for (const Segment& bar : {group.bar(0), group.bar(group.count - 1)}) {
                box.add(bounds(Segment{axes.local(bar.from), axes.local(bar.to)}));
            }
            boxes.push_back({box.low - Point{group.spacing, {}}, box.high + Point{group.spacing, {}}});
        }
    }
    return boxes;
}

/// The rectangles of a zone that need cross bars. A bare strip that is narrow is held well enough from its sides.
std::vector<Box> bare_parts(const Box& zone, const std::vector<Box>& crossed, Length pitch) {
    std::vector<Box> parts;
    bool continues = false;
    for (Length x = zone.low.x + pitch / 2.0; x < zone.high.x; x += pitch) {
        std::vector<Interval> taken;
        for (const Box& box : crossed) {
            if (box.low.x <= x && x <= box.high.x) {
                taken.push_back({box.low.y, box.high.y});
            }
        }
        const std::vector<Interval> bare =
            remainder({zone.low.y, zone.high.y}, std::move(taken), std::min(cm(60), 0.9 * zone.height()));
        if (!bare.empty()) {
            (continues ? parts.back() : parts.emplace_back())
                .add(Box{{x - pitch / 2.0, bare.front().from},
                         {std::min(x + pitch / 2.0, zone.high.x), bare.back().to}});
        }
        continues = !bare.empty();
    }
    std::erase_if(parts, [](const Box& part) { return part.width() < cm(60); });
    return parts;
}

void lay_under(BarMaker& maker, int index, const BarZone& zone, const SpatialIndex& laid) {
    const Panel& panel = maker.layout.panels[index];
    const BarAxes axes = axes_along(panel, zone.axis);
    const ReinforcedSection& main = zone.steel.bars.value();
    const Length overrun = zone_overrun(maker.code, {}, main, main.diameter, Face::top).value;
    const Interval along = common({zone.along.from - overrun, zone.along.to + overrun}, {{}, panel.size.at(zone.axis)});
    const Box whole{{along.from, zone.across.from}, {along.to, zone.across.to}};
    const Box on_the_plan = bounds(Polygon{axes.at(along.from, zone.across.from), axes.at(along.to, zone.across.from),
                                           axes.at(along.to, zone.across.to), axes.at(along.from, zone.across.to)});
    const BarRun& steel = zone.cross.value();
    const Owner owner{Owner::Kind::panel, index};
    for (const Box& part : bare_parts(whole, crossed_by(maker.groups(), laid.near(on_the_plan), axes),
                                      steel.bars.value().spacing.value)) {
        lay_clipped(maker,
                    {owner,
                     index,
                     Face::top,
                     BarRole::distribution,
                     axes_along(panel, 1 - zone.axis),
                     {part.low.y, part.high.y},
                     {part.low.y - tie_in, part.high.y + tie_in},
                     {part.low.x, part.high.x}},
                    steel, maker.passage(owner, phrase("Lengths of the distribution bars")));
    }
}

SpatialIndex index_of(const std::vector<BarGroup>& groups) {
    std::vector<Box> boxes;
    for (const BarGroup& group : groups) {
        boxes.push_back(bounds(group.bar(0)));
        boxes.back().add(bounds(group.bar(group.count - 1)));
    }
    return SpatialIndex(boxes);
}

} // namespace

void lay_cross_bars(BarMaker& maker) {
    std::optional<SpatialIndex> laid;
    for (int index = 0; index < std::ssize(maker.design.panels); ++index) {
        for (const BarZone& zone : maker.design.panels[index].zones) {
            if (zone.cross && zone.cross->bars) {
                lay_under(maker, index, zone, laid ? *laid : laid.emplace(index_of(maker.groups())));
            }
        }
    }
}

} // namespace lajedo
