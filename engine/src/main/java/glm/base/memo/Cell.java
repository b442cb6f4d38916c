package glm.base.memo;

import java.util.Arrays;

/** Something that a script can change. It knows the memos that were computed from it. */
public class Cell {
  private static final Memo<?>[] NO_USERS = {};

  Memo<?>[] users = NO_USERS;
  int userCount;

  final void addUser(Memo<?> user, int epoch) {
    if (userCount > 0 && users[userCount - 1] == user) {
      return;
    }
    if (userCount == users.length) {
      makeRoom(epoch);
    }
    users[userCount++] = user;
  }

  /** Forgets dropped users first, so that a long loop does not leak. */
  private void makeRoom(int epoch) {
    int live = 0;
    for (Memo<?> user : users) {
      if (user.epoch == epoch) {
        users[live++] = user;
      }
    }
    Arrays.fill(users, live, userCount, null);
    userCount = live;
    if (live * 2 >= users.length) {
      Memo<?>[] larger = new Memo<?>[users.length * 2 + 2];
      System.arraycopy(users, 0, larger, 0, live);
      users = larger;
    }
  }

  /** Only for users that are already dropped. */
  public final void forgetUsers() {
    users = NO_USERS;
    userCount = 0;
  }
}
