#pragma once

#include "core/geometry/geometry.hpp"

#include <memory>
#include <set>
#include <string>

namespace lajedo {

/// A large value that copies of a floor share, since it never changes.
template <class T>
class Shared {
public:
    using Shares = T;

    Shared() : Shared(T{}) {}
    explicit Shared(T value) : value_(std::make_shared<const T>(std::move(value))) {}

    const T& operator*() const { return *value_; }
    const T* operator->() const { return value_.get(); }
    bool operator==(const Shared& other) const { return value_ == other.value_ || *value_ == *other.value_; }

private:
    std::shared_ptr<const T> value_;
};

struct TracedText {
    std::string text;
    Point at; ///< the start of its baseline
    Length height;
    Angle angle{};

    bool operator==(const TracedText&) const = default;
};

struct TracedLayer {
    std::string name;
    std::vector<std::vector<Point>> lines; ///< a closed one ends on its first point
    std::vector<TracedText> texts;

    bool operator==(const TracedLayer&) const = default;
};

/// An imported drawing or picture, in its own units taken as metres. A picture's units are its pixels.
struct Tracing {
    std::vector<TracedLayer> layers;
    std::string image; ///< a PNG or JPEG file, in base 64
    Point image_size{};

    bool operator==(const Tracing&) const = default;
};

/// What lies under the plan, to be traced. It takes no part in the analysis.
struct Underlay {
    std::string name;
    Shared<Tracing> content;
    Point origin{};
    double scale = 1;
    std::vector<Point> crop{};         ///< none, or its lower left and upper right corners in its own units
    std::vector<std::string> hidden{}; ///< layers
    bool visible = true;

    bool operator==(const Underlay&) const = default;
    [[nodiscard]] Point to_plan(const Point& own) const { return origin + own * scale; }
    [[nodiscard]] Point from_plan(const Point& p) const { return (p - origin) * (1 / scale); }
    [[nodiscard]] bool shows(const TracedLayer& layer) const {
        return std::ranges::find(hidden, layer.name) == hidden.end();
    }
    [[nodiscard]] Box crop_box() const {
        return crop.size() == 2 ? Box{crop[0], crop[1]} : Box{point_m(-1e300, -1e300), point_m(1e300, 1e300)};
    }
};

} // namespace lajedo
