package hyperj.model;

import hyperj.cube.Region;
import java.util.function.Function;

/** A field given by how to read it and what to free. */
record DerivedField(Region bounds, int channels, Function<Region, Tile> reader, Runnable cleanUp)
    implements Field {
  @Override
  public Tile read(Region region) {
    return reader.apply(region);
  }

  @Override
  public void close() {
    cleanUp.run();
  }
}
