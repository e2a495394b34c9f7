package edu.cmu.tetrad.algcomparison.utils;

/**
 * Lets the compiler see a name that only Tetrads after 7.6.10 have. No class is made from this
 * file: at run time the interface is the host's own.
 */
public interface AcceptsKnowledge {}
