package glm.library.core;

import glm.eval.Library;

/** The core's functions only rearrange values, so what they give is already simplified. */
abstract class CoreLibrary implements Library {
  @Override
  public final boolean isTransparent() {
    return true;
  }
}
