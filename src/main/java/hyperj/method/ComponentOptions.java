package hyperj.method;

/** The options of the controls of Romero et al., which classify components by the nearest label. */
record ComponentOptions(
    @Option(value = "Components to keep.", min = 1) int components,
    @Option(
            value = "Side of a Gaussian filter on the components; 1 is none.",
            min = 1,
            max = 31,
            odd = true)
        int window) {}
