package hyperj.stage.network;

import hyperj.model.Stage;
import hyperj.nn.Network;

/** A stage that runs a network. */
public sealed interface NetworkStage extends Stage permits PixelNetwork, PatchNetwork {
  Network network();
}
