#include "ui/window/long_task.hpp"

#include "core/text/input_error.hpp"
#include "ui/document/job.hpp"
#include "ui/document/worker.hpp"
#include "ui/language/words.hpp"

#include <QCoreApplication>
#include <QMessageBox>
#include <QProgressDialog>

namespace lajedo {

void show_error(QWidget* parent, const QString& text) {
    QMessageBox box(QMessageBox::Warning, "Lajedo", text, QMessageBox::Ok, parent);
    box.setTextFormat(Qt::PlainText);
    box.exec();
}

bool run_long_task(QWidget* window, const QString& title, const std::function<void(const Progress&)>& work) {
    const Job job;
    bool cancelled = false;
    bool finished = false;
    std::optional<Text> failure;
    Worker worker;
    worker.start([&] {
        try {
            work(job.progress());
            finished = true;
        } catch (const Cancelled&) {
            finished = false;
        } catch (const InputError& error) {
            failure = error.text();
        }
    });
    // Quick work is over before a dialog would have been noticed.
    if (!worker.wait_for(std::chrono::milliseconds(150))) {
        QProgressDialog dialog(title, QCoreApplication::translate("QPlatformTheme", "Cancel"), 0, 100, window);
        dialog.setWindowTitle("Lajedo");
        dialog.setWindowModality(Qt::ApplicationModal);
        dialog.show();
        while (!worker.wait_for(std::chrono::milliseconds(20))) {
            cancelled = cancelled || dialog.wasCanceled();
            if (cancelled) {
                job.cancel();
            } else {
                dialog.setValue(job.percent());
            }
            QCoreApplication::processEvents(cancelled ? QEventLoop::ExcludeUserInputEvents : QEventLoop::AllEvents);
        }
    }
    if (failure) {
        show_error(window, words(*failure));
    }
    return finished && !cancelled;
}

} // namespace lajedo
