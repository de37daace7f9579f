#include "core/sheet/drawing_sheets.hpp"

#include "core/drawing/crop.hpp"
#include "core/drawing/labels.hpp"
#include "core/drawing/plan.hpp"
#include "core/drawing/section.hpp"
#include "core/sheet/drawing_frame.hpp"
#include "core/sheet/pages.hpp"
#include "core/sheet/schedule.hpp"
#include "core/text/input_error.hpp"

namespace lajedo {
namespace {

using unit::mm;

/// Neighbouring drawing sheets overlap by this much, so that every label is whole on one of them.
constexpr Length overlap_on_paper = mm(45);
constexpr double most_sheets = 400;

/// Equal windows of a size that cover a length, overlapping.
std::vector<Interval> windows_over(Interval whole, Length size, Length overlap) {
    const double count = std::max(1.0, std::ceil(ratio(whole.length() - overlap, size - overlap) - 1e-9));
    const Length start = whole.middle() - (count * (size - overlap) + overlap) / 2.0;
    std::vector<Interval> windows;
    for (int i = 0; i < static_cast<int>(std::min(count, most_sheets + 1)); ++i) {
        windows.push_back({start + (size - overlap) * static_cast<double>(i),
                           start + (size - overlap) * static_cast<double>(i) + size});
    }
    return windows;
}

struct PlanKind {
    View view;
    Text title;
    BarsShown bars = BarsShown::all;
};

std::vector<PlanKind> plans_of(const Solution& solution) {
    const Detailing& detailing = solution.detailing;
    std::vector<PlanKind> views{{View::formwork, phrase("Formwork plan")}};
    for (const Face face : {Face::bottom, Face::top}) {
        const View view = face == Face::top ? View::top_bars : View::bottom_bars;
        const bool zoned = std::ranges::any_of(solution.layout.panels, [](const Panel& panel) {
            return !panel.refused() && panel.zoned() && !panel.flight;
        });
        if (zoned && std::ranges::count(detailing.groups, face, &BarGroup::face) > 16) {
            views.push_back({view, phrase("%1 along x").with(view_title(view)), BarsShown::along_x});
            views.push_back({view, phrase("%1 along y").with(view_title(view)), BarsShown::along_y});
        } else {
            views.push_back({view, view_title(view), face == Face::top ? BarsShown::main : BarsShown::all});
        }
    }
    if (std::ranges::count(detailing.groups, BarRole::distribution, &BarGroup::role) > 0) {
        views.push_back({View::top_bars, phrase("Top distribution bars"), BarsShown::distribution});
    }
    if (std::ranges::any_of(detailing.sheets, in_a_topping)) {
        views.push_back({View::top_bars, phrase("Fabric of the topping"), BarsShown::topping});
    }
    if (!solution.design.columns.empty()) {
        views.push_back({View::punching, view_title(View::punching)});
    }
    views.push_back({View::beam_loads,
                     solution.layout.framing.beams.empty() ? phrase("Column loads") : view_title(View::beam_loads)});
    return views;
}

class DrawingSheetMaker {
public:
    DrawingSheetMaker(const Solution& solution, const Language& language, const TextWidth& width_of, Tiling tiling)
        : solution_(&solution), composer_(language, width_of), tiling_(tiling),
          scale_(std::clamp(solution.floor.output.scale, 10.0, 1000.0)), cuts_(cuts_to_draw(solution)) {}

    std::vector<Page> make(const Progress& progress) {
        const std::vector<PlanKind> views = plans_of(*solution_);
        std::vector<Settled> plans;
        Box extent = bounds(solution_->floor).empty() ? bounds(Point{}) : bounds(solution_->floor);
        for (const auto& [view, title, bars] : views) {
            if (progress) {
                progress(static_cast<double>(plans.size()) / static_cast<double>(views.size()));
            }
            Drawing plan = draw_plan(*solution_, view, composer_.language, scale_, {bars});
            for (std::size_t cut = solution_->floor.cuts.size(); view == View::formwork && cut < cuts_.size(); ++cut) {
                draw_cut(plan, cuts_[cut], scale_);
            }
            extent.add(plans.emplace_back(settle(std::move(plan), {scale_, {}, true}, composer_.width_of)).extent);
        }
        choose_paper((extent.high - extent.low) * (1 / scale_));
        for (std::size_t i = 0; i < views.size(); ++i) {
            add_plan(views.at(i), plans[i].drawing, extent);
        }
        std::ranges::for_each(cuts_, [this](const Cut& cut) { add_section(cut); });
        add_schedule();
        for (int i = 0; i < std::ssize(pages_); ++i) {
            titles_[i].number = i + 1;
            titles_[i].count = static_cast<int>(pages_.size());
            draw_frame(pages_[i], titles_[i], *solution_, composer_.language, composer_.width_of);
        }
        return std::move(pages_);
    }

private:
    void choose_paper(Point needed) {
        const auto holds = [&](Point paper) {
            return needed.x <= drawing_area(paper).width() && needed.y <= drawing_area(paper).height();
        };
        Paper paper = solution_->floor.output.paper;
        if (paper == Paper::automatic || tiling_ == Tiling::off) {
            paper = paper == Paper::automatic ? Paper::a3 : paper;
            while (paper != Paper::a0 && !holds(paper_size(paper))) {
                paper = static_cast<Paper>(static_cast<int>(paper) + 1);
            }
        }
        paper_ = paper_size(paper);
        if (tiling_ == Tiling::off && !holds(paper_)) {
            paper_ = {std::max(paper_.x, needed.x + mm(45)), std::max(paper_.y, needed.y + mm(60))};
        }
        area_ = drawing_area(paper_);
    }

    Page& add_page(DrawingTitle title, double scale) {
        titles_.push_back(std::move(title));
        return pages_.emplace_back(Page{paper_, {}, scale});
    }

    void add_plan(const PlanKind& kind, const Drawing& plan, const Box& extent) {
        const auto columns =
            windows_over({extent.low.x, extent.high.x}, area_.width() * scale_, overlap_on_paper * scale_);
        auto rows = windows_over({extent.low.y, extent.high.y}, area_.height() * scale_, overlap_on_paper * scale_);
        std::ranges::reverse(rows);
        if (static_cast<double>(rows.size() * columns.size()) > most_sheets) {
            throw InputError(
                phrase("The plan would take more than %1 sheets. Choose a larger paper or a smaller scale.")
                    .with(static_cast<int>(most_sheets)));
        }
        const Text& title = kind.title;
        for (int row = 0; row < std::ssize(rows); ++row) {
            for (int column = 0; column < std::ssize(columns); ++column) {
                const Box window{{columns[column].from, rows[row].from}, {columns[column].to, rows[row].to}};
                const Text part = phrase("%1: row %2 of %3, column %4 of %5")
                                      .with(title, row + 1, static_cast<int>(rows.size()), column + 1,
                                            static_cast<int>(columns.size()));
                Page& page =
                    add_page({rows.size() * columns.size() > 1 ? part : title, view_caption(kind.view)}, scale_);
                page.origin = window.low - area_.low * scale_;
                paste(page.drawing, cropped(plan, window, scale_, composer_.width_of), page.origin * (-1 / scale_),
                      1 / scale_);
            }
        }
    }

    /// A long section runs on in rows, like lines of text.
    void add_section(const Cut& cut) {
        const double scale = scale_ <= 50 ? std::min(scale_, 20.0) : 25;
        const auto [section, extent] =
            settle(draw_section(*solution_, cut, composer_.language, scale), {scale, {}, true}, composer_.width_of);
        const Length row_height = extent.height() / scale + mm(12);
        Length top = area_.low.y;
        std::vector<Interval> rows = extent.empty() ? std::vector<Interval>{}
                                                    : windows_over({extent.low.x, extent.high.x}, area_.width() * scale,
                                                                   overlap_on_paper * scale);
        const Length unused = rows.size() > 1 ? extent.low.x - rows.front().from : Length{};
        std::ranges::for_each(rows, [&](Interval& row) { row = {row.from + unused, row.to + unused}; });
        for (const Interval& along : rows) {
            if (top - row_height < area_.low.y) {
                add_page(
                    {phrase("Section %1–%1").with(cut.name),
                     phrase(
                         "Sizes in cm. Bars along the section are lines, and bars across it are dots. Rows overlap.")},
                    scale);
                top = std::min(area_.high.y,
                               area_.centre().y + row_height * static_cast<double>(&rows.back() - &along + 1) / 2.0);
            }
            const Box window{{along.from, extent.low.y - unit::m(1)}, {along.to, extent.high.y + unit::m(1)}};
            paste(pages_.back().drawing, cropped(section, window, scale, composer_.width_of),
                  {area_.low.x - along.from / scale, top - mm(6) - extent.high.y / scale}, 1 / scale);
            top -= row_height;
        }
    }

    void add_schedule() {
        const Length gap = mm(10);
        const int per_page = std::max(1, static_cast<int>(ratio(area_.width() + gap, mm(150))));
        const Typesetter setter((area_.width() + gap) / static_cast<double>(per_page) - gap, composer_.width_of);
        Columns columns(area_.height());
        std::vector<TitledTable> tables = schedule_tables(*solution_, composer_);
        // The site needs the bars, their summary and what holds them, but not the prices.
        tables.resize(std::max<std::size_t>(tables.size(), 2) - 2);
        for (const TitledTable& part : tables) {
            for (const Block& block : {Block{Heading{2, part.title}}, Block{part.table}}) {
                std::ranges::for_each(setter.set(block), [&](Slice& slice) { columns.add(std::move(slice)); });
            }
        }
        const std::vector<Drawing> filled = columns.finish();
        for (int index = 0; index < std::ssize(filled) && !tables.empty(); ++index) {
            if (index % per_page == 0) {
                add_page({phrase("Bar schedule"),
                          phrase("Legs are outer sizes; a hook of 135° or 180° gives the length that it adds. Cut "
                                 "lengths allow for the bends."),
                          false},
                         scale_);
            }
            paste(pages_.back().drawing, filled[index],
                  {area_.low.x + (setter.width() + gap) * static_cast<double>(index % per_page), area_.high.y});
        }
    }

    const Solution* solution_;
    Composer composer_;
    Tiling tiling_;
    double scale_;
    std::vector<Cut> cuts_;
    Point paper_;
    Box area_;
    std::vector<Page> pages_;
    std::vector<DrawingTitle> titles_;
};

} // namespace

Point paper_size(Paper paper) {
    constexpr std::array<double, 6> sides{210, 297, 420, 594, 841, 1189};
    const auto index = static_cast<std::size_t>(paper == Paper::automatic ? Paper::a3 : paper);
    return {mm(sides.at(index)), mm(sides.at(index - 1))};
}

std::vector<Page> make_drawing_sheets(const Solution& solution, const Language& language, const TextWidth& width_of,
                                      Tiling tiling, const Progress& progress) {
    return DrawingSheetMaker(solution, language, width_of, tiling).make(progress);
}

} // namespace lajedo
