package ilog.concert;

/** Stands in for the Concert type of this name. */
public final class IloObjective implements IloAddable {}
