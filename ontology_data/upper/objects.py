"""The upper classes of things."""

from ontology_data.upper.roles import Nominal


class Object(Nominal):
    """Anything that a noun names and that is not an event or a quality."""


class PhysicalObject(Object):
    """Something that takes up space."""


class Animate(PhysicalObject):
    """A person or an animal."""


class Human(Animate):
    """One or more people."""


class Person(Human):
    """One human being."""


class MaleHuman(Person):
    """A man or a boy."""


class FemaleHuman(Person):
    """A woman or a girl."""


class NamedPerson(Person):
    """A person who goes by a name."""


class Relative(Person):
    """A member of a family."""


class Professional(Person):
    """A person named by their work."""


class Animal(Animate):
    """An animal other than a human."""


class Bird(Animal):
    """A bird."""


class Fish(Animal):
    """A fish."""


class Plant(PhysicalObject):
    """A plant or a part of one."""


class BodyPart(PhysicalObject):
    """A part of a body."""


class Food(PhysicalObject):
    """Something to eat or drink."""


class Beverage(Food):
    """Something to drink."""


class Substance(PhysicalObject):
    """A material."""


class NaturalObject(PhysicalObject):
    """A thing that nobody made."""


class Artifact(PhysicalObject):
    """A thing that someone made."""


class System(Object):
    """Something that acts by itself without being alive."""


class Software(System):
    """A program."""


class Device(Artifact):
    """A machine or a part of one."""


class Computer(Device, System):
    """A machine that runs programs."""


class Tool(Artifact):
    """A thing to work with."""


class Vehicle(Artifact):
    """A thing to travel in."""


class Clothing(Artifact):
    """A thing to wear."""


class Furniture(Artifact):
    """A thing that furnishes a room."""


class Container(Artifact):
    """A thing that holds others."""


class MusicalInstrument(Artifact):
    """A thing to make music with."""


class Publication(Artifact):
    """A book or a periodical."""


class Sheet(Artifact):
    """A thin, flat thing."""


class Location(Object):
    """A place."""


class Building(Location):
    """A building."""


class Room(Location):
    """A room."""


class Region(Location):
    """An area of land."""


class Country(Region):
    """A country."""


class City(Region):
    """A city or a town."""


class SpatialPart(Location):
    """A side or a part of something, such as its top."""


class Organization(Object):
    """A company, an institution or a team."""


class AbstractObject(Object):
    """Something that takes up no space."""


class Information(AbstractObject):
    """Something that can be stored and sent."""


class Document(Information):
    """A file or a piece of writing."""


class Text(Information):
    """Characters, words and their arrangements."""


class Data(Information):
    """Values and their structures."""


class Picture(Information):
    """An image."""


class Language(Information):
    """A natural or a formal language."""


class Music(Information):
    """A piece or a kind of music."""


class InterfaceElement(AbstractObject):
    """A part of a user interface."""


class InterfaceLabel(InterfaceElement):
    """The customary wording of a button, a menu item or a field."""


class CommandLabel(InterfaceLabel):
    """A label that can only be a command."""


class ThingLabel(InterfaceLabel):
    """A label that can only be the name of a thing."""


class Setting(AbstractObject):
    """An option or a property that can be set."""


class MentalObject(AbstractObject):
    """A thought."""


class Feeling(AbstractObject):
    """A feeling."""


class Reason(AbstractObject):
    """A reason or a purpose."""


class Method(AbstractObject):
    """A way of doing something."""


class Time(AbstractObject):
    """A point or a stretch of time."""


class ClockTime(Time):
    """A time of day."""


class DayPart(Time):
    """A part of the day."""


class Day(Time):
    """A day."""


class Weekday(Day):
    """A day of the week."""


class Month(Time):
    """A month of the year."""


class Season(Time):
    """A season."""


class Period(Time):
    """A stretch of time."""


class DeicticTime(Time):
    """A time reckoned from now, such as next week."""


class Unit(AbstractObject):
    """A unit of measure."""


class TimeUnit(Unit):
    """A unit of time."""


class Currency(Unit):
    """A unit of money."""


class Measure(AbstractObject):
    """A size, an amount or a rate."""


class Money(AbstractObject):
    """A sum of money."""


class Activity(AbstractObject):
    """Something that people do."""


class Sport(Activity):
    """A sport or a game."""


class Occasion(AbstractObject):
    """Something that takes place."""


class Illness(AbstractObject):
    """An illness or an injury."""


class Weather(AbstractObject):
    """A kind of weather."""


class Shape(AbstractObject):
    """A shape."""


class Group(AbstractObject):
    """A collection."""


class Field(AbstractObject):
    """A field of study or work."""


class Situation(AbstractObject):
    """A state of affairs."""


class Kind(AbstractObject):
    """A type or a category."""
