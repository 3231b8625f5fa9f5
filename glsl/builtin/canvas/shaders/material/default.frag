// A material's fragment shader that changes nothing.

void frx_materialFragment() {}
