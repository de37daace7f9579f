#pragma once

#include "ui/document/document.hpp"
#include "ui/document/latest_job.hpp"
#include "ui/panels/steps_view.hpp"

#include <QTimer>

namespace lajedo {

/// A chapter about the floor that takes a while to work out. It works only while it is shown, off the GUI thread.
class ReportView : public StepsView {
    Q_OBJECT

public:
    /// Writes the chapter of a floor that has slabs.
    using Writer = void (*)(Composer& composer, const Floor& floor, const Progress& progress);

    ReportView(const Document& document, const QString& name, Text title, Writer write, QWidget* parent = nullptr);

    /// Whether the report is up to date with the floor.
    [[nodiscard]] bool current() const { return reported_ == document_->shown(); }

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    using Blocks = std::vector<Block>;

    void calculate();
    [[nodiscard]] LatestJob<Blocks>::Work prepare() const;
    void receive(Blocks blocks);
    void show_progress();

    const Document* document_;
    Text title_;
    Writer write_;
    std::shared_ptr<const Floor> reported_;
    QTimer ticker_;
    LatestJob<Blocks> job_{[this] { return prepare(); }, [this](Blocks blocks) { receive(std::move(blocks)); }};
};

/// The methods side by side.
ReportView* make_compare_view(const Document& document);

/// The capacity of each slab: its greatest load and span, its least thickness and its collapse load.
ReportView* make_backwards_view(const Document& document);

} // namespace lajedo
