#pragma once

#include "core/edit/move.hpp"
#include "core/model/elements.hpp"
#include "core/trace/lines.hpp"

#include <charconv>
#include <numeric>

// Puts traced elements into a floor.

namespace lajedo::tracer {

/// The stretches of a straight beam or wall that no element of a list takes yet.
template <class Element>
std::vector<Segment> free_stretches(const Segment& axis, const std::vector<Element>& list) {
    std::vector<Interval> taken;
    for (const Element& other : list) {
        if constexpr (requires { other.bow; }) {
            if (!other.arc().straight()) {
                continue;
            }
        }
        taken.push_back(shared_stretch(axis, other.axis(), unit::cm(8)).value_or(Interval{}));
    }
    std::vector<Segment> free;
    for (const Interval& stretch : remainder({{}, axis.length()}, std::move(taken), unit::cm(15))) {
        free.push_back(part_along(axis.frame(), stretch));
    }
    return free;
}

/// So that V2 comes before V10, and elements with no name come last.
inline std::tuple<bool, std::string, int, std::string> rank_by_name(const std::string& name) {
    const std::size_t digits = std::min(name.find_first_of("0123456789"), name.size());
    int number = 0;
    std::from_chars(name.data() + digits, name.data() + name.size(), number);
    return {name.empty(), name.substr(0, digits), number, name};
}

/// Adds elements to one of a floor's lists, in the order of their names. A name that is taken gets a letter after it,
/// and an element with none gets the next of its series. Returns the place in the list of each.
template <class Element>
std::vector<int> add_named(Floor& floor, std::vector<Element> Floor::* member, ElementKind kind,
                           std::vector<Element> fresh) {
    std::vector<Element>& list = floor.*member;
    std::vector<int> order(fresh.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](int index) { return rank_by_name(fresh[index].name); });
    std::set<std::string> taken;
    std::ranges::for_each(list, [&](const Element& element) { taken.insert(element.name); });
    std::vector<int> places(fresh.size());
    int next_number = 0;
    for (const int index : order) {
        Element& element = fresh[index];
        if (element.name.empty()) {
            next_number = next_number > 0 ? next_number + 1 : std::get<2>(rank_by_name(next_name(floor, kind)));
            element.name = name_in_series(kind, next_number);
        }
        const std::string wanted = element.name;
        for (int copy = 1; !taken.insert(element.name).second; ++copy) {
            element.name = wanted + letters(copy, 'a');
        }
        element.id = {};
        for_each_point(element, [](Point& p) { p = tidy(p); });
        places[index] = static_cast<int>(list.size());
        list.push_back(std::move(element));
    }
    return places;
}

} // namespace lajedo::tracer
