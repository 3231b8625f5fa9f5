// An index that stays in its array. A negative one converts to a huge one, and so is caught too.
uint fv_bounded(uint index, uint last) { return min(index, last); }
