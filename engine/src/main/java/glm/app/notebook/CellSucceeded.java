package glm.app.notebook;

import com.google.gson.annotations.SerializedName;
import java.util.List;
import java.util.Map;
import org.dflib.jjava.jupyter.messages.ContentType;
import org.dflib.jjava.jupyter.messages.MessageType;
import org.dflib.jjava.jupyter.messages.reply.ExecuteReply;

/** The reply to a cell that has run. The library's own leaves out each expression's status. */
record CellSucceeded(
    String status,
    @SerializedName("execution_count") int count,
    List<Object> payload,
    @SerializedName("user_expressions") Map<String, Map<String, Object>> expressions)
    implements ContentType<CellSucceeded> {

  CellSucceeded(int count, Map<String, Map<String, Object>> expressions) {
    this("ok", count, List.of(), expressions);
  }

  static Map<String, Object> value(String text) {
    return Map.of("status", "ok", "data", Map.of("text/plain", text), "metadata", Map.of());
  }

  static Map<String, Object> error(String name, String cause, List<String> report) {
    return Map.of("status", "error", "ename", name, "evalue", cause, "traceback", report);
  }

  /** Only the type's name is used in sending. */
  @Override
  @SuppressWarnings("unchecked")
  public MessageType<CellSucceeded> getType() {
    return (MessageType<CellSucceeded>) (MessageType<?>) ExecuteReply.MESSAGE_TYPE;
  }
}
