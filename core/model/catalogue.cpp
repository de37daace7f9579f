#include "core/model/catalogue.hpp"

#include "core/model/choices.hpp"

namespace lajedo {

const std::vector<Room>& rooms() {
    using enum Use;
    using unit::kN_m2;
    static const std::vector<Room> all{
        {"bedroom", phrase("Bedroom"), kN_m2(1.5), residential, true},
        {"living-room", phrase("Living room"), kN_m2(1.5), residential, true},
        {"kitchen", phrase("Kitchen"), kN_m2(1.5), residential, true},
        {"bathroom", phrase("Bathroom"), kN_m2(1.5), residential, true},
        {"laundry", phrase("Laundry or pantry"), kN_m2(2), residential, true},
        {"corridor", phrase("Corridor inside a flat"), kN_m2(1.5), residential, true},
        {"shared-corridor", phrase("Shared corridor"), kN_m2(3), residential, true},
        {"party-room", phrase("Party room, games room or gym"), kN_m2(3), commercial, false},
        {"residential-store", phrase("Residential store"), kN_m2(3), storage, false},
        {"attic", phrase("Attic"), kN_m2(2), residential, false},
        {"balcony", phrase("Balcony of a dwelling"), kN_m2(2.5), residential, true},
        {"commercial-balcony", phrase("Commercial balcony"), kN_m2(3), commercial, true},
        {"public-balcony", phrase("Public balcony or terrace"), kN_m2(4), commercial, false},
        {"private-stairs", phrase("Private stairs"), kN_m2(2.5), residential, true},
        {"shared-stairs", phrase("Shared or public stairs"), kN_m2(3), commercial, true},
        {"office", phrase("Office"), kN_m2(2.5), commercial, true},
        {"office-corridor", phrase("Shared office corridor"), kN_m2(3), commercial, true},
        {"call-centre", phrase("Call centre"), kN_m2(3), commercial, true},
        {"archive", phrase("Sliding archives"), kN_m2(5), storage, false},
        {"shop", phrase("Shop"), kN_m2(4), commercial, false},
        {"shop-store", phrase("Shop store"), kN_m2(5), storage, false},
        {"restaurant", phrase("Restaurant hall"), kN_m2(3), commercial, false},
        {"food-court", phrase("Food court"), kN_m2(5), commercial, false},
        {"food-court-kitchen", phrase("Food court kitchen"), kN_m2(7.5), commercial, false},
        {"classroom", phrase("Classroom or school corridor"), kN_m2(3), commercial, false},
        {"school-toilet", phrase("School toilets"), kN_m2(2), commercial, false},
        {"reading-room", phrase("Reading room"), kN_m2(3), storage, false},
        {"reading-room-shelves", phrase("Reading room with shelves"), kN_m2(4), storage, false},
        {"book-stacks", phrase("Book stacks up to 2.2 m"), kN_m2(6), storage, false},
        {"sports-hall", phrase("Sports hall"), kN_m2(5), commercial, false},
        {"hospital-ward", phrase("Hospital ward"), kN_m2(2), commercial, true},
        {"hotel-room", phrase("Hotel room"), kN_m2(1.5), residential, true},
        {"assembly-fixed-seats", phrase("Assembly, fixed seats"), kN_m2(4), commercial, false},
        {"assembly", phrase("Assembly, loose seats"), kN_m2(5), commercial, false},
        {"plant", phrase("Plant area"), kN_m2(3), storage, false},
        {"roof", phrase("Roof, upkeep only"), kN_m2(1), residential, false, Duty::roof},
        {"solar-roof", phrase("Roof with solar panels"), kN_m2(1.5), residential, false, Duty::roof},
        {"garage", phrase("Garage, vehicles up to 30 kN"), kN_m2(3), storage, false, Duty::vehicles},
    };
    return all;
}

const Room* find_room(std::string_view key) {
    if (key.empty()) {
        return nullptr;
    }
    auto found = std::ranges::find_if(rooms(), [&](const Room& room) { return room.key == key; });
    if (found == rooms().end()) {
        found = std::ranges::find_if(rooms(), [&](const Room& room) { return same_name(room.key, key); });
    }
    return found == rooms().end() ? nullptr : &*found;
}

const std::vector<Finish>& finishes() {
    const auto laid = [](double cm, double weight) { return Layer{"", unit::cm(cm), unit::kN_m3(weight), {}}; };
    const auto whole = [](double weight) { return Layer{"", {}, {}, unit::kN_m2(weight)}; };
    static const std::vector<Finish> all{
        {phrase("Floor finish, 5 cm"), whole(1.0)},
        {phrase("Floor finish, 7 cm"), whole(1.4)},
        {phrase("Industrial floor, 5 cm"), whole(1.7)},
        {phrase("Industrial floor, 7 cm"), whole(2.4)},
        {phrase("Raised steel floor"), whole(0.5)},
        {phrase("Cement screed"), laid(3, 21)},
        {phrase("Cement-lime render"), laid(1.5, 19)},
        {phrase("Gypsum plaster"), laid(1, 15)},
        {phrase("Plain concrete"), laid(5, 24)},
        {phrase("Roof membrane, protected, 10 cm"), whole(1.8)},
        {phrase("Roof membrane, protected, 15 cm"), whole(2.7)},
        {phrase("Roof membrane alone"), whole(0.1)},
        {phrase("Plasterboard ceiling"), whole(0.25)},
        {phrase("Plaster tile ceiling"), whole(0.15)},
        {phrase("PVC or fibre ceiling"), whole(0.1)},
        {phrase("Ducts"), whole(0.3)},
        {phrase("Sprinklers"), whole(0.15)},
        {phrase("Clay tile roof with its timber"), whole(0.7)},
        {phrase("Fibre-cement roof with its timber"), whole(0.4)},
    };
    return all;
}

} // namespace lajedo
