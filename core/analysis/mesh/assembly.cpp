#include "core/analysis/mesh/structure.hpp"

#include <numeric>

namespace lajedo {
namespace {

/// The unknowns of one node, or of one built-in column, form a block. Ordering the blocks takes a ninth of the work of
/// ordering the unknowns, and the matrix is dense within and between them.
class Assembler {
public:
    explicit Assembler(Structure& structure) : structure_(&structure) {}

    SparseUpper assemble() {
        form_blocks();
        SparseUpper graph = graph_of_blocks();
        number_unknowns(elimination_order(graph));
        graph_ = graph_of_blocks();
        lay_out_matrix();
        for (const MeshedPanel& panel : structure_->panels) {
            for (std::size_t cell = 0; cell < panel.elements.size(); ++cell) {
                if (!panel.mesh->solid[cell]) {
                    add(freedoms_of(panel, cell), panel.mesh->cells[cell].corners,
                        structure_->elements[panel.elements[cell]].stiffness);
                }
            }
        }
        Eigen::Matrix<double, 12, 12> stiffness = Eigen::Matrix<double, 12, 12>::Zero();
        for (const MeshedBar& bar : structure_->bars) {
            if (!bar.solid) {
                stiffness.topLeftCorner<6, 6>() = bar.element.stiffness();
                add({bar.freedoms[0], bar.freedoms[1]}, 2, stiffness);
            }
        }
        stiffness.setZero();
        for (const auto& [freedom, spring] : structure_->springs) {
            stiffness.block<2, 2>(1, 1) = spring;
            add({freedom}, 1, stiffness);
        }
        // The slopes under a hinge with no beam belong to nothing.
        for (int column = 0; column < matrix_.size(); ++column) {
            double& diagonal = matrix_.values[matrix_.starts[column + 1] - 1];
            diagonal = diagonal == 0 ? 1 : diagonal;
        }
        return std::move(matrix_);
    }

private:
    static std::array<int, 4> freedoms_of(const MeshedPanel& panel, std::size_t cell) {
        const auto& points = panel.mesh->cells[cell].nodes;
        return {panel.freedoms[points[0]], panel.freedoms[points[1]], panel.freedoms[points[2]],
                panel.freedoms[points[3]]};
    }

    void form_blocks() {
        std::vector<int> by_node(structure_->nodes.size(), -1);
        unknown_blocks_.assign(structure_->unknowns, -1);
        for (const Freedom& freedom : structure_->freedoms) {
            int block = unknown_blocks_[freedom.unknowns[1]];
            if (block < 0) {
                block = by_node[freedom.node] < 0 ? by_node[freedom.node] = block_count_++ : by_node[freedom.node];
            }
            blocks_.push_back(block);
            for (const int unknown : freedom.unknowns) {
                if (unknown >= 0) {
                    unknown_blocks_[unknown] = block;
                }
            }
        }
    }

    /// Calls `visit(lower, higher)` for the blocks of each two freedoms of each element.
    template <class Visitor>
    void for_each_pair(Visitor visit) const {
        const auto link = [&](int a, int b) {
            visit(std::min(blocks_[a], blocks_[b]), std::max(blocks_[a], blocks_[b]));
        };
        for (const MeshedPanel& panel : structure_->panels) {
            for (std::size_t cell = 0; cell < panel.elements.size(); ++cell) {
                const std::array freedoms = freedoms_of(panel, cell);
                for (int i = 1; i < panel.mesh->cells[cell].corners; ++i) {
                    std::for_each_n(freedoms.begin(), i, [&](int other) { link(other, freedoms[i]); });
                }
            }
        }
        std::ranges::for_each(structure_->bars, [&](const MeshedBar& bar) { link(bar.freedoms[0], bar.freedoms[1]); });
        for (int block = 0; block < block_count_; ++block) {
            visit(block, block);
        }
    }

    [[nodiscard]] SparseUpper graph_of_blocks() const {
        std::vector<int> ends(block_count_ + 1);
        for_each_pair([&](int, int column) { ++ends[column + 1]; });
        std::partial_sum(ends.begin(), ends.end(), ends.begin());
        std::vector<int> repeated(ends.back());
        for_each_pair([&](int row, int column) { repeated[ends[column]++] = row; });
        SparseUpper graph{{0}, {}, {}};
        graph.rows.reserve(repeated.size());
        for (int column = 0; column < block_count_; ++column) {
            const auto first = repeated.begin() + (column > 0 ? ends[column - 1] : 0);
            std::sort(first, repeated.begin() + ends[column]);
            std::unique_copy(first, repeated.begin() + ends[column], std::back_inserter(graph.rows));
            graph.starts.push_back(static_cast<int>(graph.rows.size()));
        }
        return graph;
    }

    void number_unknowns(const std::vector<int>& order) {
        std::vector<int> ranks(order.size());
        for (int rank = 0; rank < std::ssize(order); ++rank) {
            ranks[order[rank]] = rank;
        }
        std::ranges::for_each(blocks_, [&](int& block) { block = ranks[block]; });
        firsts_.assign(block_count_ + 1, 0);
        for (const int block : unknown_blocks_) {
            if (block >= 0) {
                ++firsts_[ranks[block] + 1];
            }
        }
        std::partial_sum(firsts_.begin(), firsts_.end(), firsts_.begin());
        std::vector<int> next = firsts_;
        std::vector<int> numbers;
        std::ranges::transform(unknown_blocks_, std::back_inserter(numbers),
                               [&](int block) { return block >= 0 ? next[ranks[block]]++ : -1; });
        for (Freedom& freedom : structure_->freedoms) {
            std::ranges::for_each(freedom.unknowns,
                                  [&](int& unknown) { unknown = unknown >= 0 ? numbers[unknown] : -1; });
        }
        structure_->unknowns = firsts_.back();
    }

    void lay_out_matrix() {
        matrix_.starts.push_back(0);
        matrix_.rows.reserve(9 * graph_.rows.size());
        offsets_.reserve(graph_.rows.size());
        std::vector<int> rows;
        for (int block = 0; block < block_count_; ++block) {
            rows.clear();
            for (int entry = graph_.starts[block]; entry < graph_.starts[block + 1]; ++entry) {
                const int other = graph_.rows[entry];
                offsets_.push_back(static_cast<int>(rows.size()) - firsts_[other]);
                for (int row = firsts_[other]; row < firsts_[other + 1]; ++row) {
                    rows.push_back(row);
                }
            }
            for (int column = firsts_[block]; column < firsts_[block + 1]; ++column) {
                matrix_.rows.insert(matrix_.rows.end(), rows.begin(), rows.end() - (firsts_[block + 1] - 1 - column));
                matrix_.starts.push_back(static_cast<int>(matrix_.rows.size()));
            }
        }
        matrix_.values.assign(matrix_.rows.size(), 0);
    }

    void add_between(int first, int second, Eigen::Matrix3d part) {
        const Freedom& rows = structure_->freedoms[first];
        const Freedom& columns = structure_->freedoms[second];
        part.bottomRows<2>() += rows.arm * part.row(0);
        part.rightCols<2>() += part.col(0) * columns.arm.transpose();
        const auto start = graph_.rows.begin() + graph_.starts[blocks_[second]];
        const int offset = offsets_[std::find(start, graph_.rows.end(), blocks_[first]) - graph_.rows.begin()];
        for (int j = 0; j < 3; ++j) {
            for (int i = 0; i < 3; ++i) {
                if (rows.unknowns[i] >= 0 && rows.unknowns[i] <= columns.unknowns[j]) {
                    matrix_.values[matrix_.starts[columns.unknowns[j]] + offset + rows.unknowns[i]] += part(i, j);
                }
            }
        }
    }

    void add(const std::array<int, 4>& freedoms, Eigen::Index count, const Eigen::Matrix<double, 12, 12>& stiffness) {
        for (Eigen::Index j = 0; j < count; ++j) {
            for (Eigen::Index i = 0; i < count; ++i) {
                if (blocks_[freedoms[i]] <= blocks_[freedoms[j]]) {
                    add_between(freedoms[i], freedoms[j], stiffness.block<3, 3>(3 * i, 3 * j));
                }
            }
        }
    }

    Structure* structure_;
    int block_count_ = 0;
    std::vector<int> blocks_; ///< by freedom
    std::vector<int> unknown_blocks_;
    std::vector<int> firsts_; ///< the first unknown of each block
    SparseUpper graph_;
    std::vector<int> offsets_; ///< for each entry of the graph, from an unknown to its place in a column
    SparseUpper matrix_;
};

} // namespace

SparseUpper assemble(Structure& structure) {
    return Assembler(structure).assemble();
}

} // namespace lajedo
