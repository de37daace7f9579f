#pragma once

#include "ui/document/document.hpp"
#include "ui/document/job.hpp"
#include "ui/panels/steps_view.hpp"

#include <QThreadPool>
#include <QTimer>

namespace lajedo {

/// The methods side by side. It works only while it is shown, off the GUI thread.
class CompareView : public StepsView {
    Q_OBJECT

public:
    explicit CompareView(const Document& document, QWidget* parent = nullptr);
    CompareView(const CompareView&) = delete;
    CompareView(CompareView&&) = delete;
    CompareView& operator=(const CompareView&) = delete;
    CompareView& operator=(CompareView&&) = delete;
    ~CompareView() override { job_.cancel(); }

    /// Whether what it shows is of the floor as it is.
    [[nodiscard]] bool current() const { return compared_ == document_->shown(); }

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void calculate();
    void show_progress();

    const Document* document_;
    std::shared_ptr<const Floor> compared_;
    Job job_;
    QTimer ticker_;
    QThreadPool worker_; ///< last, so that it is waited for before the rest is destroyed
};

} // namespace lajedo
