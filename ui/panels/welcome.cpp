#include "ui/panels/welcome.hpp"

#include "ui/document/files.hpp"
#include "ui/language/words.hpp"
#include "ui/paint/icons.hpp"

#include <QBoxLayout>
#include <QEvent>
#include <QLabel>
#include <QPushButton>

namespace lajedo {

Welcome::Welcome(QWidget* canvas) : QFrame(canvas) {
    setObjectName("welcome");
    setFrameShape(QFrame::StyledPanel);
    setAutoFillBackground(true);
    setCursor(Qt::ArrowCursor);
    setAttribute(Qt::WA_NoMousePropagation);
    auto* columns = new QHBoxLayout(this);
    columns->setContentsMargins(24, 18, 24, 20);
    columns->setSpacing(32);
    auto* start = new QVBoxLayout;
    auto* open = new QVBoxLayout;
    start->setSpacing(6);
    open->setSpacing(4);
    columns->addLayout(start);
    columns->addLayout(open);

    start->addWidget(new QLabel("<h3>" + tr("Draw a floor") + "</h3>"));
    start->addWidget(new QLabel(tr("1. Draw the beams (V).\n2. Put columns under them (P).\n3. Click in each bay for a "
                                   "slab (L).\n\nMoments, bars and loads follow as you work.")));
    start->addStretch();
    for (const auto& [name, text] : {std::pair{"beam", tr("Start with a beam")},
                                     {"bays", tr("Type the spans of a grid")},
                                     {"underlay_import", tr("Trace a DXF plan or a picture")},
                                     {"help", tr("A first floor in five minutes")}}) {
        auto* button = new QPushButton(themed_icon(name), text);
        button->setObjectName(QString("start_") + name);
        connect(button, &QPushButton::clicked, this, [this, command = name] { Q_EMIT command_chosen(command); });
        start->addWidget(button);
    }

    open->addWidget(new QLabel("<h3>" + tr("Or open an example") + "</h3>"));
    open->addSpacing(4);
    for (const Example& example : examples()) {
        auto* button = new QPushButton(words(example.title));
        button->setObjectName("example_" + example.name);
        button->setStyleSheet("text-align: left; padding: 5px 10px");
        connect(button, &QPushButton::clicked, this, [this, path = example.path()] { Q_EMIT example_chosen(path); });
        open->addWidget(button);
    }
    auto* plan = new QPushButton(tr("That formwork plan in DXF, to trace"));
    plan->setObjectName("example_plan");
    plan->setStyleSheet("text-align: left; padding: 5px 10px");
    connect(plan, &QPushButton::clicked, this, [this] { Q_EMIT example_chosen(":/examples/traced-house.dxf"); });
    open->addWidget(plan);
    open->addStretch();
    canvas->installEventFilter(this);
}

bool Welcome::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Resize) {
        adjustSize();
        move(parentWidget()->rect().center() - rect().center());
    }
    return false;
}

} // namespace lajedo
