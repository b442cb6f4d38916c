package glm.generated;

import java.util.List;

/** Another way to run scripts, against which glm is judged. */
interface Reference {
  List<Transcript> run(List<List<Phrase>> scripts);
}
