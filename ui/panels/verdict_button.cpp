#include "ui/panels/verdict_button.hpp"

#include "core/solve/verdict.hpp"
#include "ui/language/words.hpp"
#include "ui/paint/icons.hpp"

namespace lajedo {

VerdictButton::VerdictButton(const Calculator& calculator, QWidget* parent)
    : QToolButton(parent), calculator_(&calculator) {
    setObjectName("verdict_button");
    setAutoRaise(true);
    setFocusPolicy(Qt::NoFocus);
    setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    setIconSize(QSize(1, 1) * fontMetrics().height());
    connect(&calculator, &Calculator::updated, this, &VerdictButton::show_verdict);
    connect(&calculator, &Calculator::lagging_changed, this, &VerdictButton::show_verdict);
    show_verdict();
}

// It stays in the status line when it has nothing to say, so that the plan keeps its size.
void VerdictButton::show_verdict() {
    const Verdict verdict = verdict_on(*calculator_->solution());
    const bool hidden_from_class = calculator_->options().revealed.has_value();
    const bool shown = !verdict.brief.empty() && !hidden_from_class;
    const char* mild = verdict.standing > Verdict::Standing::passes ? "warning" : "note";
    setEnabled(shown && !calculator_->lagging());
    setIcon(themed_icon(verdict.bad() ? "error" : mild));
    setText(calculator_->lagging() ? words(phrase("Calculating…")) : words(verdict.brief));
    setToolTip(isEnabled() ? plain_tooltip(words(verdict.line())) : QString());
    setMaximumWidth(shown ? QWIDGETSIZE_MAX : 0);
}

} // namespace lajedo
