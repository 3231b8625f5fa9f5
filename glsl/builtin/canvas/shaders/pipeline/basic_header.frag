// The output of basic.frag: the colour alone.

out vec4 fragColor[1];
