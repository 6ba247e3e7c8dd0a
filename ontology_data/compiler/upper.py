"""Hangs WordNet under the upper ontology."""

from .wordnet import Synset

_ANCHORS = {
    "object": "entity.n.1",
    "physical-object": "physical_entity.n.1 object.n.1",
    "animate": "spiritual_being.n.1 imaginary_being.n.1 microorganism.n.1",
    "human": "people.n.1 homo.n.2",
    "person": "person.n.1 operator.n.2",
    "relative": "relative.n.1",
    "professional": "professional.n.1 worker.n.1 scientist.n.1 engineer.n.1 writer.n.1"
    " artist.n.1 entertainer.n.1 businessperson.n.1 politician.n.2 administrator.n.1",
    "animal": "animal.n.1",
    "bird": "bird.n.1",
    "fish": "fish.n.1",
    "plant": "plant.n.2 fungus.n.1",
    "body-part": "body_part.n.1",
    "food": "food.n.1 food.n.2 edible_fruit.n.1",
    "beverage": "beverage.n.1 alcohol.n.1",
    "substance": "matter.n.3 substance.n.1 substance.n.7 drug.n.1 body_substance.n.1"
    " building_material.n.1 fabric.n.1 agent.n.3 coating.n.1",
    "natural-object": "natural_object.n.1 plant_part.n.1",
    "artifact": "artifact.n.1",
    "device": "device.n.1 equipment.n.1 appliance.n.2",
    "computer": "computer.n.1",
    "tool": "implement.n.1 tool.n.1 cutlery.n.2",
    "vehicle": "vehicle.n.1 wheeled_vehicle.n.1 public_transport.n.1",
    "clothing": "clothing.n.1 footwear.n.2",
    "furniture": "furniture.n.1",
    "container": "container.n.1",
    "musical-instrument": "musical_instrument.n.1",
    "publication": "publication.n.1 book.n.2 print_media.n.1",
    "sheet": "sheet.n.2 sheet.n.6 card.n.1 ticket.n.1",
    "location": "location.n.1 way.n.6 facility.n.1 body_of_water.n.1 geological_formation.n.1"
    " land.n.4 area.n.5 workplace.n.1",
    "building": "building.n.1 housing.n.1 establishment.n.4 building_complex.n.1 station.n.1",
    "room": "room.n.1",
    "region": "region.n.3 continent.n.1 island.n.1",
    "country": "country.n.2",
    "city": "municipality.n.1 city.n.1 national_capital.n.1 state_capital.n.1 village.n.2",
    "spatial-part": "region.n.1 boundary.n.1",
    "organization": "organization.n.1 body.n.2 assembly.n.4",
    "system": "system.n.1",
    "software": "software.n.1",
    "abstract-object": "abstraction.n.6",
    "information": "communication.n.2 information.n.2",
    "document": "document.n.1 letter.n.1",
    "text": "writing.n.2 text.n.1 language_unit.n.1 written_symbol.n.1",
    "data": "data.n.1 computer_file.n.1",
    "picture": "picture.n.1 photograph.n.1 graphic_art.n.1 drawing.n.2 movie.n.1",
    "language": "language.n.1",
    "music": "music.n.1",
    "mental-object": "cognition.n.1",
    "feeling": "feeling.n.1",
    "reason": "motivation.n.1",
    "method": "method.n.1 means.n.1 procedure.n.1",
    "time": "point.n.6",
    "clock-time": "clock_time.n.1",
    "day-part": "morning.n.1 afternoon.n.1 evening.n.1 night.n.1",
    "day": "calendar_day.n.1 day.n.3",
    "weekday": "day_of_the_week.n.1",
    "month": "calendar_month.n.1",
    "season": "season.n.2",
    "period": "time_period.n.1 time_interval.n.1",
    "unit": "unit_of_measurement.n.1 containerful.n.1",
    "time-unit": "time_unit.n.1",
    "currency": "monetary_unit.n.1",
    "measure": "measure.n.2 magnitude.n.1 magnitude_relation.n.1",
    "money": "medium_of_exchange.n.1 cost.n.1 sum.n.1 income.n.1 funds.n.1 charge.n.3",
    "activity": "act.n.2",
    "sport": "sport.n.1 athletic_game.n.1",
    "occasion": "event.n.1 social_event.n.1 meeting.n.1 social_gathering.n.1",
    "illness": "ill_health.n.1 disorder.n.1 symptom.n.1 injury.n.1",
    "weather": "atmospheric_phenomenon.n.1",
    "shape": "shape.n.2",
    "group": "group.n.1",
    "field": "discipline.n.1",
    "situation": "state.n.2 process.n.6 phenomenon.n.1",
    "kind": "kind.n.1 category.n.2",
    "color": "color.n.1 chromatic.a.3 achromatic.a.1",
}
_BY_SYNSET = {f"*{name}": f"*{upper}" for upper, row in _ANCHORS.items() for name in row.split()}
_BY_LEXFILE = {
    "noun.act": "*activity",
    "noun.animal": "*animal",
    "noun.artifact": "*artifact",
    "noun.body": "*body-part",
    "noun.food": "*food",
    "noun.person": "*person",
    "noun.plant": "*plant",
    "noun.substance": "*substance",
    "noun.time": "*time",
    "verb.body": "*physical-action",
    "verb.change": "*change",
    "verb.cognition": "*mental-action",
    "verb.communication": "*communication",
    "verb.consumption": "*physical-action",
    "verb.contact": "*physical-action",
    "verb.creation": "*creation",
    "verb.emotion": "*mental-action",
    "verb.motion": "*motion",
    "verb.perception": "*perception",
    "verb.possession": "*transfer",
    "verb.stative": "*state",
    "verb.weather": "*process",
}
#: Classes too wide to tell anything: under them, the lexicographer file knows better.
_VAGUE = frozenset(["*object", "*physical-object", "*abstract-object", "*measure"])
TOP = {"n": "*object", "v": "*action", "a": "*attribute", "r": "*adverbial", "g": "*greeting"}


def upper_class(synset: Synset) -> str:
    """The upper class in which the synset's chain of parents ends."""
    while isinstance(above := parent(synset), Synset):
        synset = above
    return above


def parent(synset: Synset) -> Synset | str:
    """A synset, or an upper class. There is only one, so that inheritance never conflicts."""
    if synset.name in _BY_SYNSET:
        return _BY_SYNSET[synset.name]
    by_file = _BY_LEXFILE.get(synset.lexfile)
    above = synset.hypernym
    if synset.pos == "a":
        heads = [_BY_SYNSET[head.name] for head in synset.related("&") if head.name in _BY_SYNSET]
        return heads[0] if heads else TOP["a"]
    if synset.pos == "r" and " manner" in synset.definition:
        return "*manner"
    if above is None:
        return by_file or TOP[synset.pos]
    if synset.pos == "v":
        # WordNet 3.0 has a pair of verbs that are each other's hypernym.
        if above.lexfile != synset.lexfile or above.hypernym is synset:
            return by_file or TOP["v"]
    elif by_file and above.lexfile != synset.lexfile and upper_class(above) in _VAGUE:
        return by_file
    return above
