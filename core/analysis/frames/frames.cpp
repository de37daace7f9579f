#include "core/analysis/frames/frames.hpp"

#include "core/analysis/frames/loaded_frame.hpp"

namespace lajedo {
namespace {

using unit::kNm_m;

class FramedPanel {
public:
    FramedPanel(const Floor& floor, const Panel& panel, const Loading& loading, const DesignCode& code,
                PanelForces& forces)
        : floor_(&floor), panel_(&panel), grid_(&panel.grid.value()), code_(&code), forces_(&forces),
          shares_(code.strip_shares()) {
        const std::vector<PlacedForce> placed = placed_forces(panel, loading, forces);
        for (const DesignStrip& strip : grid_->strips) {
            if (strip.on_columns()) {
                frames_[strip.axis].emplace_back(floor, panel, forces, placed, code, strip.axis, strip.row,
                                                 loading.needs_pattern(panel));
                column_strips_[strip.axis].push_back(&strip);
            }
        }
    }

    void find_moments(const Steps& steps) const {
        std::array<std::array<MomentMap, 2>, 2> maps{
            {{blank_map(*panel_, 0), blank_map(*panel_, 0)}, {blank_map(*panel_, 1), blank_map(*panel_, 1)}}};
        for (const DesignStrip& strip : grid_->strips) {
            forces_->strips.push_back(state_moments(strip, steps));
            fill(strip, Face::bottom, maps[strip.axis][0]);
            fill(strip, Face::top, maps[strip.axis][1]);
        }
        for (int axis = 0; axis < 2; ++axis) {
            SpanForces& span = forces_->spans[axis];
            span.isolated = span.moment =
                steps.given(axis == 0 ? phrase("Span moment along x") : phrase("Span moment along y"), "m", kNm_m,
                            maps[axis][0].greatest());
            span.by_case = sagging_by_case(axis);
            span.map = std::make_shared<const MomentMap>(std::move(maps[axis][0]));
            span.top_map = std::make_shared<const MomentMap>(std::move(maps[axis][1]));
        }
        forces_->main_axis = forces_->spans[1].moment.value > 1.001 * forces_->spans[0].moment.value ? 1 : 0;
    }

    void find_service_state(Use category, const Steps& steps, const Steps& sag) const {
        const ServiceCombinations service = code_->in_service(steps, category);
        const auto share = [&](const Text& title, const char* symbol, const Combination& combination) {
            // Walls are dead load, and raise the share.
            const bool plain =
                panel_->walls.empty() && panel_->loads.empty() && forces_->design_load.value > Pressure{};
            return steps.let(title, symbol, unit::none,
                             plain ? combination.of(forces_->load) / forces_->design_load
                                   : Term<double>{share_if_dead(*code_)});
        };
        forces_->service = {
            share(phrase("Frequent moment over design moment"), "k_fr", service.frequent),
            share(phrase("Quasi-permanent moment over design moment"), "k_qp", service.quasi_permanent)};
        sag.remark(phrase("In each bay, the deflection of the column strips one way is added to that of the middle "
                          "strip the other way."));
        const auto [lasting, span] = deepest_bay(service.quasi_permanent);
        Deflections& found = forces_->deflections;
        found.elastic = sag.given(phrase("Under the quasi-permanent load"), "a_0", unit::cm, lasting);
        found.live = sag.given(phrase("Under the live load alone"), "a_q", unit::cm,
                               deepest_bay(Combination::alone(Action::live)).first);
        found.before_walls = sag.known("a_g", unit::cm, {});
        found.span = sag.given(phrase("Span around the deepest point"), "l", unit::m, span);
    }

    /// Each direction carries all of the load, so a column takes the mean of the two, and is punched by the greater.
    void load_columns(std::vector<ColumnResponse>& columns) const {
        columns.resize(floor_->columns.size());
        for (int axis = 0; axis < 2; ++axis) {
            for (int row = 0; row < std::ssize(frames_[axis]); ++row) {
                const LoadedFrame& frame = frames_[axis][row];
                for (int along = 0; along < std::ssize(grid_->rows[axis]); ++along) {
                    const int index = grid_->column_at(axis, along, row);
                    ColumnResponse& column = columns[index];
                    column.held = true;
                    column.forces +=
                        frame.reaction(along).map([](const Force& force) { return MemberForces{force / 2.0}; });
                    column.design = std::max(column.design, code_->ultimate().greatest(frame.reaction(along)));
                    const Direction x = floor_->columns[index].frame().along;
                    const int own = std::abs(dot(x, panel_->direction(axis))) > std::numbers::sqrt2 / 2 ? 0 : 1;
                    const double sense = dot(own == 0 ? x : x.left(), panel_->direction(axis)) > 0 ? 1 : -1;
                    column.forces += frame.couple(along).map([&](const Moment& couple) {
                        return own == 0 ? MemberForces{.moment = sense * couple}
                                        : MemberForces{.cross_moment = sense * couple};
                    });
                }
            }
        }
    }

private:
    /// In the column strip that sags most.
    [[nodiscard]] ByCase<SlabMoment> sagging_by_case(int axis) const {
        ByCase<SlabMoment> worst;
        for (std::size_t row = 0; row < frames_[axis].size(); ++row) {
            const auto own = frames_[axis][row]
                                 .at_greatest_sagging()
                                 .times(shares_.sagging)
                                 .over(column_strips_[axis][row]->across.length());
            worst = row == 0 || code_->ultimate().greatest(own) > code_->ultimate().greatest(worst) ? own : worst;
        }
        return worst;
    }

    /// With no overhang, all the hogging at an outer column passes through its strip.
    [[nodiscard]] double column_share(int axis, Face face, Interval stretch) const {
        const std::vector<Length>& rows = grid_->rows[axis];
        const Length near = panel_->lx.value / 4.0;
        const Length little = 2.0 * panel_->thickness.value;
        const bool at_an_edge = (rows.front() < little && stretch.to < rows.front() + near) ||
                                (rows.back() > panel_->size[axis] - little && stretch.from > rows.back() - near);
        if (face == Face::bottom) {
            return shares_.sagging;
        }
        return at_an_edge ? 1 : shares_.hogging;
    }

    /// The mean over a strip of the greatest moment along a stretch of it.
    [[nodiscard]] SlabMoment moment_in(const DesignStrip& strip, Face face, Interval stretch) const {
        Moment total;
        const double share = column_share(strip.axis, face, stretch);
        for (std::size_t row = 0; row < frames_[strip.axis].size(); ++row) {
            const LoadedFrame& frame = frames_[strip.axis][row];
            const Length shared = common(frame.width(), strip.across).length();
            if (shared > tolerance) {
                const Length middle = frame.width().length() - column_strips_[strip.axis][row]->across.length();
                total += (face == Face::bottom ? frame.sagging(stretch) : frame.hogging(stretch)) *
                         (strip.on_columns() ? share : (1 - share) * ratio(shared, middle));
            }
        }
        return total / strip.across.length() + (face == Face::top ? railing_moment(strip.axis, stretch) : SlabMoment{});
    }

    /// A railing's horizontal load bends the slab up to the first columns, and a little past them.
    [[nodiscard]] SlabMoment railing_moment(int axis, Interval stretch) const {
        SlabMoment found;
        for (const PlacedLoad& placed : forces_->placed) {
            const Length near = panel_->lx.value / 5.0;
            if (!placed.couple.empty() && axis_across(placed.side) == axis &&
                (at_far_end(placed.side) ? stretch.to > grid_->rows[axis].back() - near
                                         : stretch.from < grid_->rows[axis].front() + near)) {
                found = std::max(found, code_->ultimate().of(placed.couple).value);
            }
        }
        return found;
    }

    void fill(const DesignStrip& strip, Face face, MomentMap& map) const {
        const auto [first, end] = map.rows_in(strip.across);
        const auto [first_core, end_core] = map.rows_in(strip.core);
        const double core = static_cast<double>(end_core - first_core) / (end - first);
        const bool peaks = face == Face::top && core > 0 && core < shares_.core;
        for (int column = 0; column < map.columns; ++column) {
            const SlabMoment mean = moment_in(
                strip, face, {map.pitch_along * static_cast<double>(column), map.pitch_along * (column + 1.0)});
            for (int row = first; row < end; ++row) {
                const double peaked =
                    row >= first_core && row < end_core ? shares_.core / core : (1 - shares_.core) / (1 - core);
                map.at(column, row) = peaks ? peaked * mean : mean;
            }
        }
    }

    [[nodiscard]] StripMoments state_moments(const DesignStrip& strip, const Steps& steps) const {
        const Interval whole{{}, panel_->size[strip.axis]};
        SlabMoment hogging;
        for (const Length& row : grid_->rows[strip.axis]) {
            hogging =
                std::max(hogging, moment_in(strip, Face::top, common({row - unit::mm(1), row + unit::mm(1)}, whole)));
        }
        const SlabMoment sagging = moment_in(strip, Face::bottom, whole);
        if (!strip.on_columns()) {
            return {
                steps.given(phrase("%1, from the frames beside it: sagging").with(strip.name), "m", kNm_m, sagging),
                steps.given(phrase("%1, from the frames beside it: hogging").with(strip.name), "m_e", kNm_m, hogging)};
        }
        const LoadedFrame& frame = frames_[strip.axis][strip.row];
        steps.let(phrase("Frame of %1: uniform design load").with(strip.name), "p_f", unit::kN_m,
                  forces_->design_load * steps.known("b_f", unit::m, frame.width().length()));
        const auto width = steps.known("b", unit::m, strip.across.length());
        const auto positive = steps.given(phrase("Its greatest sagging moment"), "M", unit::kNm, frame.sagging(whole));
        const auto negative =
            steps.given(phrase("Its greatest hogging moment"), "M_e", unit::kNm, frame.hogging(whole));
        const auto by_rule = shares_.hogging * negative / width;
        const Text title = phrase("%1: hogging").with(strip.name);
        return {steps.let(phrase("%1: sagging").with(strip.name), "m", kNm_m, shares_.sagging * positive / width),
                hogging > 1.0001 * by_rule.value ? steps.given(title, "m_e", kNm_m, hogging)
                                                 : steps.let(title, "m_e", kNm_m, by_rule)};
    }

    /// A frame's deflection, as its column strip and its middle strip have it.
    [[nodiscard]] std::array<Length, 2> strip_deflections(int axis, int bay, int beside,
                                                          const Combination& combination) const {
        std::array<Length, 2> mean{};
        for (const int row : {beside - 1, beside}) {
            const auto index = static_cast<std::size_t>(std::clamp(row, 0, static_cast<int>(frames_[axis].size()) - 1));
            const Length whole = frames_[axis][index].deflection(bay, combination);
            const double share =
                ratio(column_strips_[axis][index]->across.length(), frames_[axis][index].width().length());
            mean = {mean[0] + whole * shares_.curvature / share / 2.0,
                    mean[1] + whole * (1 - shares_.curvature) / (1 - share) / 2.0};
        }
        return mean;
    }

    /// With its span, of the bay where the deflection is the greatest share of that.
    [[nodiscard]] std::pair<Length, Length> deepest_bay(const Combination& combination) const {
        const auto span_of = [&](int axis, int bay) {
            const std::vector<Length>& rows = grid_->rows[axis];
            if (bay > 0 && bay < std::ssize(rows)) {
                return rows[bay] - rows[bay - 1];
            }
            return std::max(2.0 * (bay == 0 ? rows.front() : panel_->size[axis] - rows.back()), panel_->lx.value);
        };
        std::pair worst{Length{}, panel_->lx.value};
        for (int along_x = 0; along_x <= std::ssize(grid_->rows[0]); ++along_x) {
            for (int along_y = 0; along_y <= std::ssize(grid_->rows[1]); ++along_y) {
                const std::array x = strip_deflections(0, along_x, along_y, combination);
                const std::array y = strip_deflections(1, along_y, along_x, combination);
                const Length sag = std::max({(x[0] + y[1] + y[0] + x[1]) / 2.0, x[0], y[0]});
                const Length span = std::max(std::min(span_of(0, along_x), span_of(1, along_y)),
                                             0.7 * std::max(span_of(0, along_x), span_of(1, along_y)));
                worst = ratio(sag, span) > ratio(worst.first, worst.second) ? std::pair{sag, span} : worst;
            }
        }
        return worst;
    }

    const Floor* floor_;
    const Panel* panel_;
    const ColumnGrid* grid_;
    const DesignCode* code_;
    PanelForces* forces_;
    StripShares shares_;
    std::array<std::vector<LoadedFrame>, 2> frames_;
    std::array<std::vector<const DesignStrip*>, 2> column_strips_;
};

} // namespace

void analyse_by_frames(const Floor& floor, const Layout& layout, const Loading& loading, int index,
                       const DesignCode& code, const Steps& steps, Forces& forces,
                       std::vector<ColumnResponse>& columns) {
    const Panel& panel = layout.panels[index];
    PanelForces& own = forces.panels[index];
    const auto passage = [&](Chapter chapter, const Text& heading) {
        return steps.passage({Owner::Kind::panel, index}, chapter, heading);
    };
    own.edges.resize(panel.sides.size());
    load_panel(floor, panel, loading, code, passage(Chapter::loads, phrase("Loads")), own);
    const FramedPanel framed(floor, panel, loading, code, own);
    framed.find_moments(passage(Chapter::moments, phrase("Moments, by equivalent frames")));
    framed.find_service_state(loading.category_of(panel), passage(Chapter::reactions, phrase("Loads in service")),
                              passage(Chapter::deflection, phrase("Deflection, uncracked")));
    framed.load_columns(columns);
}

} // namespace lajedo
