package io.dasddp.solver.cplex.internal;

/** Every CPLEX method that the adapter calls, as its owner, name and parameter types. */
enum Call {
  GET_VERSION("IloCplex getVersion"),
  SET_OUT("IloCplex setOut OutputStream"),
  SET_WARNING("IloCplex setWarning OutputStream"),
  SET_INT("IloCplex setParam IloCplex$IntParam int"),
  SET_DOUBLE("IloCplex setParam IloCplex$DoubleParam double"),
  USE("IloCplex use IloCplex$Aborter"),
  ABORT("IloCplex$Aborter abort"),
  CLEAR_ABORT("IloCplex$Aborter clear"),
  ADD_MINIMIZE("IloCplex addMinimize"),
  ADD_LP_MATRIX("IloCplex addLPMatrix"),
  NUM_VAR("IloCplex numVar double double"),
  SET_LINEAR_COEFS("IloCplex setLinearCoefs IloObjective double[] IloNumVar[]"),
  ADD_COLS("IloLPMatrix addCols IloNumVar[]"),
  ADD_ROWS("IloLPMatrix addRows double[] double[] int[][] double[][]"),
  REMOVE_ROWS("IloLPMatrix removeRows int[]"),
  SET_NZ("IloLPMatrix setNZ int int double"),
  GET_NROWS("IloLPMatrix getNrows"),
  GET_RANGE("IloLPMatrix getRange int"),
  SET_RANGE_BOUNDS("IloRange setBounds double double"),
  GET_UB("IloNumVar getUB"),
  SET_LB("IloNumVar setLB double"),
  SET_UB("IloNumVar setUB double"),
  CONVERSION("IloCplex conversion IloNumVar[] IloNumVarType"),
  ADD("IloCplex add IloAddable"),
  REMOVE("IloCplex remove IloAddable"),
  IS_MIP("IloCplex isMIP"),
  SOLVE("IloCplex solve"),
  GET_CPLEX_STATUS("IloCplex getCplexStatus"),
  GET_OBJ_VALUE("IloCplex getObjValue"),
  GET_BEST_OBJ_VALUE("IloCplex getBestObjValue"),
  GET_VALUES("IloCplex getValues IloLPMatrix"),
  GET_DUALS("IloCplex getDuals IloLPMatrix"),
  GET_REDUCED_COSTS("IloCplex getReducedCosts IloLPMatrix"),
  END("IloCplex end");

  final String signature;

  Call(String signature) {
    this.signature = signature;
  }
}
