package search

// SearchWith searches under a grammar of the test's own.
var SearchWith = (*Parser).searchWith
