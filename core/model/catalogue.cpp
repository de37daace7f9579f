#include "core/model/catalogue.hpp"

#include "core/model/choices.hpp"

namespace lajedo {

const std::vector<Room>& rooms() {
    using enum Use;
    using enum RoomCode;
    using unit::kN_m2;
    static const std::vector<Room> all{
        {"bedroom", phrase("Bedroom"), kN_m2(1.5), residential, true, "en-a-floor"},
        {"living-room", phrase("Living room"), kN_m2(1.5), residential, true, "en-a-floor"},
        {"kitchen", phrase("Kitchen"), kN_m2(1.5), residential, true, "en-a-floor"},
        {"bathroom", phrase("Bathroom"), kN_m2(1.5), residential, true, "en-a-floor"},
        {"laundry", phrase("Laundry or pantry"), kN_m2(2), residential, true, "en-a-floor"},
        {"corridor", phrase("Corridor inside a flat"), kN_m2(1.5), residential, true, "en-a-floor"},
        {"shared-corridor", phrase("Shared corridor"), kN_m2(3), residential, true, "en-c1"},
        {"party-room", phrase("Party room or games room"), kN_m2(3), commercial, false, "en-c4"},
        {"gym", phrase("Gym"), kN_m2(3), commercial, false, "en-c4"},
        {"residential-store", phrase("Residential store"), kN_m2(3), storage, false, "en-e1"},
        {"attic", phrase("Attic"), kN_m2(2), residential, false, "en-a-floor"},
        {"balcony", phrase("Balcony of a dwelling"), kN_m2(2.5), residential, true, "en-a-balcony"},
        {"commercial-balcony", phrase("Commercial balcony"), kN_m2(3), commercial, true, "en-b"},
        {"public-balcony", phrase("Public balcony or terrace"), kN_m2(4), commercial, false, "en-c3"},
        {"private-stairs", phrase("Private stairs"), kN_m2(2.5), residential, true, "en-a-stairs"},
        {"shared-stairs", phrase("Shared or public stairs"), kN_m2(3), commercial, true, "en-a-stairs"},
        {"office", phrase("Office"), kN_m2(2.5), commercial, true, "en-b"},
        {"office-corridor", phrase("Shared office corridor"), kN_m2(3), commercial, true, "en-b"},
        {"call-centre", phrase("Call centre"), kN_m2(3), commercial, true, "en-b"},
        {"archive", phrase("Sliding archives"), kN_m2(5), storage, false, "en-e1"},
        {"shop", phrase("Shop"), kN_m2(4), commercial, false, "en-d1"},
        {"shop-store", phrase("Shop store"), kN_m2(5), storage, false, "en-e1"},
        {"restaurant", phrase("Restaurant hall"), kN_m2(3), commercial, false, "en-c1"},
        {"food-court", phrase("Food court"), kN_m2(5), commercial, false, "en-c3"},
        {"food-court-kitchen", phrase("Food court kitchen"), kN_m2(7.5), commercial, false, "en-e1"},
        {"classroom", phrase("Classroom or school corridor"), kN_m2(3), commercial, false, "en-c1"},
        {"school-toilet", phrase("School toilets"), kN_m2(2), commercial, false, "en-a-floor"},
        {"reading-room", phrase("Reading room"), kN_m2(3), storage, false, "en-c1"},
        {"reading-room-shelves", phrase("Reading room with shelves"), kN_m2(4), storage, false, "en-e1"},
        {"book-stacks", phrase("Book stacks up to 2.2 m"), kN_m2(6), storage, false, "en-e1"},
        {"sports-hall", phrase("Sports hall"), kN_m2(5), commercial, false, "en-c4"},
        {"hospital-ward", phrase("Hospital ward"), kN_m2(2), commercial, true, "en-a-floor"},
        {"hotel-room", phrase("Hotel room"), kN_m2(1.5), residential, true, "en-a-floor"},
        {"assembly-fixed-seats", phrase("Assembly, fixed seats"), kN_m2(4), commercial, false, "en-c2"},
        {"assembly", phrase("Assembly, loose seats"), kN_m2(5), commercial, false, "en-c5"},
        {"plant", phrase("Plant area"), kN_m2(3), storage, false, "en-e1"},
        {"roof", phrase("Roof, upkeep only"), kN_m2(1), residential, false, "en-h", Duty::roof},
        {"solar-roof", phrase("Roof with solar panels"), kN_m2(1.5), residential, false, "en-h", Duty::roof},
        {"garage", phrase("Garage, vehicles up to 30 kN"), kN_m2(3), storage, false, "en-f", Duty::vehicles},
        {"heavy-garage", phrase("Garage, vehicles from 30 to 90 kN"), kN_m2(5), storage, false, "en-g",
         Duty::heavy_vehicles},
        // Where Portugal and the recommended values differ, these are the larger.
        {"en-a-floor", phrase("A: floors of dwellings"), kN_m2(2), residential, true, "living-room", Duty::floor,
         en1991, 'A'},
        {"en-a-stairs", phrase("A: stairs"), kN_m2(3), residential, true, "private-stairs", Duty::floor, en1991, 'A'},
        {"en-a-balcony", phrase("A: balconies"), kN_m2(2.5), residential, true, "balcony", Duty::floor, en1991, 'A'},
        {"en-a-balcony-pt", phrase("A: balconies in Portugal, within 1 m of the parapet"), kN_m2(5), residential, true,
         "balcony", Duty::floor, en1991, 'A'},
        {"en-b", phrase("B: offices"), kN_m2(3), commercial, true, "office", Duty::floor, en1991, 'B'},
        {"en-c1", phrase("C1: areas with tables"), kN_m2(3), commercial, true, "classroom", Duty::floor, en1991, 'C'},
        {"en-c2", phrase("C2: fixed seats"), kN_m2(4), commercial, true, "assembly-fixed-seats", Duty::floor, en1991,
         'C'},
        {"en-c3", phrase("C3: free movement of people"), kN_m2(5), commercial, true, "food-court", Duty::floor, en1991,
         'C'},
        {"en-c4", phrase("C4: dance and sport"), kN_m2(5), commercial, true, "sports-hall", Duty::floor, en1991, 'C'},
        {"en-c5", phrase("C5: large crowds"), kN_m2(6), commercial, true, "assembly", Duty::floor, en1991, 'C'},
        {"en-d1", phrase("D1: shops"), kN_m2(4), commercial, true, "shop", Duty::floor, en1991, 'D'},
        {"en-d2", phrase("D2: department stores"), kN_m2(5), commercial, true, "food-court", Duty::floor, en1991, 'D'},
        {"en-e1", phrase("E1: storage"), kN_m2(7.5), storage, false, "shop-store", Duty::floor, en1991, 'E'},
        {"en-f", phrase("F: vehicles up to 30 kN"), kN_m2(2.5), commercial, false, "garage", Duty::vehicles, en1991,
         'F'},
        {"en-g", phrase("G: vehicles from 30 to 160 kN"), kN_m2(5), commercial, false, "heavy-garage",
         Duty::heavy_vehicles, en1991, 'G'},
        {"en-h", phrase("H: roofs, upkeep only"), kN_m2(0.4), residential, false, "roof", Duty::roof, en1991, 'H'},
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
