#pragma once

#include "ui/document/calculator.hpp"

#include <QWidget>

namespace lajedo {

/// The bar above the colour maps. It chooses the map, or offers a method that gives maps.
class MapBar : public QWidget {
    Q_OBJECT

public:
    MapBar(Document& document, Calculator& calculator, QWidget* parent = nullptr);
};

} // namespace lajedo
