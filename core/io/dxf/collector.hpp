#pragma once

#include "core/io/dxf/blocks.hpp"
#include "core/io/dxf/curves.hpp"

#include <dl_creationadapter.h>

namespace lajedo::dxf {

/// Takes the entities that the library recognises, and keeps them as lines, texts and inserts in plan coordinates.
class Collector : public DL_CreationAdapter {
public:
    explicit Collector(Contents& contents) : contents_(&contents), block_(&contents.model) {}

    /// From here on entities belong to a block; to the model again, with an empty name.
    void open_block(const std::string& name, Point base);
    void declare_layer(const std::string& name, bool off);
    /// A dimension is drawn by a block of its own, in place.
    void add_dimension(const std::string& block, const std::string& layer);
    /// Ends a polyline or a spline, whose points arrive one by one.
    void finish_curve();

    void addLine(const DL_LineData& data) override;
    void addArc(const DL_ArcData& data) override;
    void addCircle(const DL_CircleData& data) override;
    void addEllipse(const DL_EllipseData& data) override;
    void addPolyline(const DL_PolylineData& data) override;
    void addVertex(const DL_VertexData& data) override;
    void addSpline(const DL_SplineData& data) override;
    void addControlPoint(const DL_ControlPointData& data) override;
    void addFitPoint(const DL_FitPointData& data) override;
    void addKnot(const DL_KnotData& data) override;
    void addSolid(const DL_SolidData& data) override;
    void addTrace(const DL_TraceData& data) override { addSolid(data); }
    void addText(const DL_TextData& data) override;
    void addAttribute(const DL_AttributeData& data) override { addText(data); }
    void addMText(const DL_MTextData& data) override;
    void addInsert(const DL_InsertData& data) override;

private:
    struct Curve {
        int layer = 0;
        Placement plane{};
        bool closed = false;
        int degree = 0; ///< of a spline
        double bulge = 0;
        std::vector<Point> points{};
        std::vector<ControlPoint> controls{};
        std::vector<double> knots{};
    };

    int layer_named(const std::string& name);
    int current_layer() { return layer_named(getAttributes().getLayer()); }
    /// From the entity's own coordinate system, by its extrusion, onto the plan.
    [[nodiscard]] Placement plane();
    void add_line(int layer, std::vector<Point> points, const Placement& plane = {});

    Contents* contents_;
    Block* block_;
    std::map<std::string, int> layer_numbers_{{"0", 0}};
    std::optional<Curve> curve_;
    std::size_t points_ = 0;
};

} // namespace lajedo::dxf
