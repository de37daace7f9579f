#pragma once

#include "ui/document/calculator.hpp"

#include <QWidget>

namespace lajedo {

/// Above the maps: what to show, and the way to a method that has them.
class MapBar : public QWidget {
    Q_OBJECT

public:
    MapBar(Document& document, Calculator& calculator, QWidget* parent = nullptr);
};

} // namespace lajedo
