#pragma once

#include "core/io/dxf/blocks.hpp"
#include "core/io/dxf/polylines.hpp"

#include <dl_creationadapter.h>

namespace lajedo::dxf {

/// Keeps entities as lines, texts and inserts in plan coordinates. Most arrive through the library.
class Collector : public DL_CreationAdapter {
public:
    explicit Collector(Contents& contents) : contents_(&contents), block_(&contents.model) {}

    /// From here on entities belong to a block; to the model again, with an empty name.
    void open_block(const std::string& name, Point base, const std::string& reference = {});
    void declare_layer(const std::string& name, bool off, bool frozen);
    /// Takes an entity of which the library would lose a part, such as its width. False for any other.
    bool read(const FileRecord& record);
    /// Notes what the library does not pass on about the insert that it has just given.
    void finish_insert(const FileRecord& record);
    /// Ends a polyline or a spline, whose points arrive one by one.
    void finish_curve();

    void addLine(const DL_LineData& data) override;
    void addArc(const DL_ArcData& data) override;
    void addCircle(const DL_CircleData& data) override;
    void addEllipse(const DL_EllipseData& data) override;

    void addSpline(const DL_SplineData& data) override;
    void addControlPoint(const DL_ControlPointData& data) override;
    void addFitPoint(const DL_FitPointData& data) override;
    void addKnot(const DL_KnotData& data) override;
    void addSolid(const DL_SolidData& data) override;
    void addTrace(const DL_TraceData& data) override { addSolid(data); }

    void addInsert(const DL_InsertData& data) override;

private:
    struct Curve {
        int layer = 0;
        Placement plane{};
        Polyline polyline{}; ///< or the points that a spline is fitted to
        Vertex usual{};      ///< has the widths of a vertex that gives none
        int degree = 0;      ///< of a spline
        std::vector<ControlPoint> controls{};
        std::vector<double> knots{};
    };

    int layer_named(const std::string& name);
    int current_layer() { return layer_named(getAttributes().getLayer()); }
    [[nodiscard]] Placement plane();
    [[nodiscard]] Chain counted(Chain points, const Placement& plane);
    void add_line(int layer, Chain points, const Placement& plane = {});
    void add_lines(const FileRecord& record, std::vector<Chain> lines, const Placement& plane);
    void add_texts(const FileRecord& record);
    void start_polyline(const FileRecord& record);

    Contents* contents_;
    Block* block_;
    std::map<std::string, int> layer_numbers_{{"0", 0}};
    std::optional<Curve> curve_;
    std::size_t points_ = 0;
    std::optional<int> frozen_insert_; ///< the layer of the last insert, if frozen: its attributes are hidden with it
};

} // namespace lajedo::dxf
