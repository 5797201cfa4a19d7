package ilog.concert;

/** Stands in for the Concert type of this name. */
public interface IloAddable {}
