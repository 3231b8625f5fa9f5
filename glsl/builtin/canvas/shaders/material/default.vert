// A material's vertex shader that changes nothing.

void frx_materialVertex() {}
