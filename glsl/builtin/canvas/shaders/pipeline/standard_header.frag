// The outputs of standard.frag: the colour, and how much it glows.

out vec4 fragColor[2];
