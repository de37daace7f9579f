#include "core/sheet/drawing_sheets.hpp"

#include "core/drawing/crop.hpp"
#include "core/drawing/labels.hpp"
#include "core/drawing/plan.hpp"
#include "core/drawing/section.hpp"
#include "core/sheet/drawing_frame.hpp"
#include "core/sheet/pages.hpp"
#include "core/sheet/paper_views.hpp"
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

class DrawingSheetMaker {
public:
    DrawingSheetMaker(const Solution& solution, const Language& language, const TextWidth& width_of, Tiling tiling)
        : solution_(&solution), composer_(language, width_of), tiling_(tiling),
          scale_(std::clamp(solution.floor.output.scale, 10.0, 1000.0)) {}

    std::vector<Page> make(const Progress& progress) {
        const ViewSource source{*solution_, composer_.language, composer_.width_of, scale_};
        std::vector<PaperView> views = formwork_views(source);
        part_of(progress, 0, 1)(0.3);
        std::ranges::move(bar_plan_views(source), std::back_inserter(views));
        views.push_back(beam_load_view(source));
        const auto is_plan = [&](const PaperView& view) {
            return view.subject != ViewSubject::sections && !view.companion;
        };
        Box extent = bounds(solution_->floor).empty() ? bounds(Point{}) : bounds(solution_->floor);
        for (const PaperView& view : views) {
            extent.add(is_plan(view) ? view.settled.extent : Box{});
        }
        choose_paper((extent.high - extent.low) * (1 / scale_));
        for (const PaperView& view : views) {
            if (is_plan(view)) {
                add_plan(view, extent);
            }
        }
        for (const PaperView& view : views) {
            if (!is_plan(view)) {
                add_section(view);
            }
        }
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

    void add_plan(const PaperView& kind, const Box& extent) {
        const Drawing& plan = kind.settled.drawing;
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
                Page& page = add_page({rows.size() * columns.size() > 1 ? part : title, kind.caption}, scale_);
                page.origin = window.low - area_.low * scale_;
                paste(page.drawing, cropped(plan, window, scale_, composer_.width_of), page.origin * (-1 / scale_),
                      1 / scale_);
            }
        }
    }

    /// A long section runs on in rows, like lines of text.
    void add_section(const PaperView& view) {
        const double scale = view.scale;
        const auto& [section, extent] = view.settled;
        const Length row_height = extent.height() / scale + mm(12);
        Length top = area_.low.y;
        std::vector<Interval> rows = extent.empty() ? std::vector<Interval>{}
                                                    : windows_over({extent.low.x, extent.high.x}, area_.width() * scale,
                                                                   overlap_on_paper * scale);
        const Length unused = rows.size() > 1 ? extent.low.x - rows.front().from : Length{};
        std::ranges::for_each(rows, [&](Interval& row) { row = {row.from + unused, row.to + unused}; });
        for (const Interval& along : rows) {
            if (top - row_height < area_.low.y) {
                add_page({view.title, view.caption}, scale);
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
