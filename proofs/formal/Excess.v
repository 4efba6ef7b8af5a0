(** Lemmas 9 and 10: the cases of an eigenvector whose eigenvalue lies beyond an edge. *)

From DSIEP Require Export Gauge.

Section Definitions.
Variables (k : nat) (v : nat -> C).

(** What the normal of edge m gains by taking y in place of entry m. *)
Definition gain (m : nat) (y : C) : R := dot (normal k m) (y - v (m mod k)).
Definition price (m t : nat) : R := sum t (fun s => gain (m + s) (v (S (m + s) mod k))).
(** The gain from entry j, or for j < k from the entry t places on, less the price of those t places. *)
Definition excess (m j t : nat) : R := gain m (v (if j <? k then (m + t) mod k else j)) - price m t.
End Definitions.

Lemma excess_moved k v v' m m' j j' t c : square c = 1 -> (j <? k) = (j' <? k) ->
  (forall s, normal k (m + s) = (normal k (m' + s) * c)%C /\ v ((m + s) mod k) = (v' ((m' + s) mod k) * c)%C) ->
  ((k <= j)%nat -> v j = (v' j' * c)%C) -> excess k v m j t = excess k v' m' j' t.
Proof.
  intros Unit Same Moved Tail.
  assert (Gain : forall s y, gain k v (m + s) (y * c) = gain k v' (m' + s) y).
  { intros s y. unfold gain. destruct (Moved s) as [-> ->]. rewrite <- (dot_rotated c (normal k (m' + s))) by auto. plane. }
  unfold excess. f_equal.
  - specialize (Gain O). rewrite !Nat.add_0_r in Gain. rewrite <- Gain, <- Same. f_equal. compare_all; auto. apply Moved.
  - apply sum_eq. intros s _. rewrite <- Gain, <- !Nat.add_succ_r. f_equal. apply Moved.
Qed.

Lemma excess_mod k v m j t : (0 < k)%nat -> excess k v (m mod k) j t = excess k v m j t.
Proof.
  intros. apply (excess_moved k v v _ _ _ _ _ 1); auto; [plane | | intros; ring]. intros s. unfold normal.
  rewrite <- (vertex_mod k H (m mod k + s)), Nat.add_mod_idemp_l, vertex_mod by lia. split; ring.
Qed.

Section Positive.
Variables (n k e : nat) (sizes : list nat) (v : nat -> C).
Hypothesis Gauged : is_gauged n sizes k v.
Let Hk : (3 <= k <= n)%nat := proj2 (gauged_size _ _ _ _ Gauged).

Lemma mod_periodic m : (m + k) mod k = m mod k.
Proof. replace (m + k)%nat with (m + 1 * k)%nat by lia. apply Nat.mod_add. lia. Qed.

Lemma around_the_polygon c r : sum k (fun i => dot (c * vertex k (i + r)) (v ((i + r) mod k))) = fst c * INR k.
Proof.
  rewrite (sum_periodic k (fun i => dot (c * vertex k i) (v (i mod k))))
    by (intros; now rewrite vertex_periodic, mod_periodic by lia).
  replace (fst c * INR k) with (dot c (INR k)) by plane. rewrite <- (gauged_correlation _ _ _ _ Gauged), correlation_dot.
  symmetry. apply sum_head; [lia | |]; intros; unfold polygon; compare_all; try lia; [now rewrite Nat.mod_small | plane].
Qed.

Lemma price_difference m t : price k v m t = price k v 0 (m + t) - price k v 0 m.
Proof. unfold price. rewrite sum_split. simpl. lra. Qed.

Lemma price_of_a_round m : price k v m k = 0.
Proof.
  unfold price, gain.
  rewrite (sum_eq k _ (fun i => dot (Cconj (turn (/ 2 / INR k)) * vertex k (i + S m)) (v ((i + S m) mod k))
                              - dot (turn (/ 2 / INR k) * vertex k (i + m)) (v ((i + m) mod k)))).
  - rewrite sum_minus, !around_the_polygon. simpl. lra.
  - intros i _. rewrite Nat.add_succ_r, <- normal_next, (Nat.add_comm m i) by lia. unfold normal. plane.
Qed.

Lemma price_mod m : price k v 0 (m mod k) = price k v 0 m.
Proof.
  rewrite (Nat.div_mod m k) at 2 by lia. induction (m / k)%nat as [| q IH]; [f_equal; lia |].
  replace (k * S q + m mod k)%nat with (k * q + m mod k + k)%nat by lia.
  pose proof (price_difference (k * q + m mod k) k) as D. rewrite price_of_a_round in D. lra.
Qed.

Lemma steps_to m c : (c < k)%nat -> exists t, (t < k)%nat /\ (m + t) mod k = c.
Proof.
  intros. exists ((c + (k - 1) * m) mod k). split; [apply Nat.mod_upper_bound; lia |].
  rewrite Nat.add_mod_idemp_r by lia. replace (m + _)%nat with (c + m * k)%nat by nia.
  rewrite Nat.mod_add, Nat.mod_small; lia.
Qed.

Lemma some_excess_is_positive z : admits n v z -> is_beyond k e z ->
  exists m j t, (j < n)%nat /\ (t < k)%nat /\ 0 < excess k v m j t.
Proof.
  intros Hz B. apply beyond_the_line in B; try lia. apply NNPP. intros N.
  set (p := price k v 0). destruct (least_index k p ltac:(lia)) as (l & Hl & Least).
  pose proof (bound_by_prices n v z (fun i => normal k e * polygon k i)%C
    (fun i => if i <? k then dot (normal k (i + e)) (v ((i + e) mod k)) - (p (i + e)%nat - p l) else 0)
    (fun j => if j <? k then p j - p l else 0) Hz) as H.
  rewrite (sum_eq n _ (fun i => dot (Cconj z * normal k e * polygon k i) (v i))), <- correlation_dot,
    (gauged_correlation _ _ _ _ Gauged) in H by (intros; plane).
  rewrite (sum_head n k _ (fun i => dot (normal k (i + e)) (v ((i + e) mod k)) - (p (i + e)%nat - p l))),
    (sum_head n k _ (fun j => p j - p l)) in H by (intros; compare_all; lia || lra).
  unfold normal at 4 in H. rewrite sum_minus, around_the_polygon, (sum_periodic k (fun j => p j - p l)) in H
    by (intros; unfold p; now rewrite <- price_mod, mod_periodic, price_mod).
  pose proof (lt_0_INR k ltac:(lia)). fold (inradius k) in H.
  replace (dot (Cconj z * normal k e) (INR k)) with (dot (normal k e) z * INR k) in H by plane.
  match type of H with ?prices -> _ => enough (Prices : prices) by (specialize (H Prices); nra) end.
  intros i j Hi Hj. unfold polygon. destruct (Nat.ltb_spec i k).
  - replace (normal k e * vertex k i)%C with (normal k (i + e)) by (unfold normal; rewrite vertex_add; ring).
    destruct (steps_to (i + e) (if j <? k then j else l)) as (t & Ht & E); [compare_all; lia |].
    assert (L : excess k v (i + e) j t <= 0) by (apply Rnot_lt_le; intros ?; apply N; eauto 6).
    unfold excess, gain in L. rewrite price_difference, <- (price_mod (i + e + t)), E in L. fold p in L.
    destruct (j <? k); parts; lra.
  - specialize (Least j). compare_all; parts; intuition lra.
Qed.
End Positive.

(** The largest excess is at edge e, t places on, and with entry j. The real parts of the later entries descend. *)
Record is_case (n : nat) (sizes : list nat) (k e j t : nat) (v : nat -> C) : Prop := {
  case_gauged : is_gauged n sizes k v;
  case_positive : 0 < excess k v e j t;
  case_largest : forall m j' t', (j' < n)%nat -> (t' < k)%nat -> excess k v m j' t' <= excess k v e j t;
  case_sorted : forall i, (k <= i)%nat -> (j < i)%nat -> (S i < n)%nat -> fst (v (S i)) <= fst (v i) }.

Lemma stays_in_the_tail n k P i : is_permutation n P -> agree k P (fun i => i) -> (k <= i < n)%nat -> (k <= P i)%nat.
Proof. intros [Range Inj] Fixed Hi. pose proof (Fixed (P i)). pose proof (Inj i (P i)). pose proof (Range i). lia. Qed.

Lemma sorted_tail n k j (v : nat -> C) : (k <= n)%nat -> (j < n)%nat -> (0 < k)%nat ->
  let j' := if j <? k then O else k in
  exists P, is_permutation n P /\ agree k P (fun i => i) /\ ((k <= j)%nat -> P k = j) /\
    forall i, (k <= i)%nat -> (j' < i)%nat -> (S i < n)%nat -> fst (v (P (S i))) <= fst (v (P i)).
Proof.
  intros Hk Hj K j'. set (first := if j <? k then k else S k). set (F := fun i => if j <? k then i else swap k j i).
  assert (HF : is_permutation n F) by (unfold F; compare_all; [apply identity_permutation | apply swap_permutation; lia]).
  destruct (best_assignment n first (fun i l => - INR i * fst (v (F l)))) as (P & [HP Fixed] & Best);
    [unfold first; compare_all; lia |].
  exists (fun i => F (P i)). split; [now apply compose_permutation |]. repeat split.
  - intros i Hi. rewrite Fixed; unfold first, F, swap; compare_all; lia.
  - intros. rewrite Fixed; unfold first, F, swap; compare_all; lia.
  - intros i Hi Hj' Hn. assert (first <= i)%nat by (revert Hj'; unfold first, j'; compare_all; lia).
    specialize (Best (fun l => P (swap i (S i) l))). cbv beta in Best.
    rewrite (sum_swapped n (fun a l => - INR a * fst (v (F (P l))))), S_INR in Best by lia.
    match type of Best with ?A -> ?B -> _ => enough (A /\ B) by (intuition lra) end. split.
    + apply compose_permutation, swap_permutation; auto; lia.
    + intros l Hl. unfold swap. compare_all; try lia. auto.
Qed.

Theorem some_case n sizes k e v z : is_gauged n sizes k v -> admits n v z -> is_beyond k e z ->
  exists j t c P v', is_image n c P v v' /\ (forall i, (n <= i)%nat -> v' i = 0) /\ is_case n sizes k e j t v' /\
    (t < k)%nat /\ (j = O /\ (2 <= t)%nat \/ j = k /\ (k < n)%nat).
Proof.
  intros Gauged Hz B. pose proof (proj2 (gauged_size _ _ _ _ Gauged)) as Hk. assert (K : (0 < k)%nat) by lia.
  destruct (some_excess_is_positive n k e sizes v Gauged z Hz B) as (m0 & j0 & t0 & Hj0 & Ht0 & Pos).
  destruct (largest_member (fun '(m, j, t) => excess k v m j t) (fun '(m, j, t) => (j < n /\ t < k)%nat)
    (list_prod (list_prod (seq 0 k) (seq 0 n)) (seq 0 k)) (m0, j0, t0)) as ([[m j] t] & [Hj Ht] & M); auto.
  assert (Largest : forall m' j' t', (j' < n)%nat -> (t' < k)%nat -> excess k v m' j' t' <= excess k v m j t).
  { intros m' j' t' ? ?. rewrite <- excess_mod by auto. apply (M (m' mod k, j', t')); auto.
    repeat apply in_prod; apply below_in_seq; auto. apply Nat.mod_upper_bound. lia. }
  set (r := (m + (k - 1) * e)%nat). set (c := Cconj (vertex k r)).
  assert (Back : forall y, y = (c * y * vertex k r)%C).
  { intros y. transitivity (square (vertex k r) * y)%C; [rewrite square_vertex; ring | unfold c; plane]. }
  destruct (sorted_tail n k j (fun i => c * v i)%C) as (P & HP & Fixed & First & Sorted); try lia.
  set (Q := fun i => rotation k r (P i)). set (v' := fun i => if i <? n then (c * v (Q i))%C else 0).
  assert (HQ : is_permutation n Q) by (apply (compose_permutation n (rotation k r) P); auto; apply rotation_permutation; lia).
  assert (Image : is_image n c Q v v') by (split; auto; intros; unfold v'; compare_all; auto; lia).
  assert (Tail : forall i, (k <= i < n)%nat -> (k <= P i)%nat /\ v' i = (c * v (P i))%C).
  { intros i Hi. pose proof (stays_in_the_tail n k P i HP Fixed Hi). unfold v', Q, rotation. compare_all; auto; lia. }
  assert (Moved : forall m' j' t', (j' < n)%nat -> excess k v (m' + r) (P j') t' = excess k v' m' j' t').
  { intros m' j' t' Hj'. pose proof (Fixed j'). pose proof (fun H => proj1 (Tail j' H)).
    apply (excess_moved _ _ _ _ _ _ _ _ (vertex k r)); [apply square_vertex | compare_all; auto; lia | |].
    - intros s. replace (m' + r + s)%nat with (m' + s + r)%nat by lia. split; [unfold normal; rewrite vertex_add; ring |].
      pose proof (Nat.mod_upper_bound (m' + s) k). unfold v', Q. rewrite Fixed by lia. unfold rotation.
      compare_all; try lia. now rewrite Nat.add_mod_idemp_l by lia.
    - intros. rewrite (proj2 (Tail j' ltac:(lia))). apply Back. }
  set (j' := if j <? k then O else k) in *.
  assert (Same : excess k v' e j' t = excess k v m j t).
  { rewrite <- Moved, <- excess_mod by (unfold j'; compare_all; lia).
    replace (e + r)%nat with (m + e * k)%nat by (unfold r; nia). rewrite Nat.mod_add, excess_mod by lia.
    unfold j'. destruct (Nat.ltb_spec j k); [| now rewrite First]. rewrite Fixed by auto. unfold excess. compare_all; lia || lra. }
  specialize (Largest m0 j0 t0 Hj0 Ht0) as Positive.
  exists j', t, c, Q, v'. split; auto. split; [intros; unfold v'; compare_all; auto; lia |]. split; [split | split; auto].
  - apply (gauged_image n sizes k c Q v); auto; [rewrite <- (square_vertex k r); unfold c; plane |].
    rewrite <- (gauged_correlation _ _ _ _ Gauged). apply dot_ext. intros u.
    rewrite !correlation_dot, <- (sum_permuted n Q (fun i => dot _ (v i)) HQ). apply sum_eq. intros i Hi.
    rewrite (proj2 Image) by auto. unfold Q at 2. rewrite polygon_rotated by auto.
    replace (polygon k (P i)) with (polygon k i); [unfold c; plane |].
    pose proof (Fixed i). pose proof (fun H => proj1 (Tail i H)). unfold polygon. compare_all; auto; try lia. f_equal; lia.
  - lra.
  - intros m' l t' Hl Ht'. rewrite Same, <- Moved by auto. apply Largest; auto. now apply HP.
  - intros i ? ? ?. rewrite !(fun i H => proj2 (Tail i H)) by lia. now apply Sorted.
  - unfold j'. destruct (Nat.ltb_spec j k); [left | right]; split; try lia.
    assert (L : 0 < excess k v m j t) by lra. revert L. unfold excess, price, gain. compare_all; try lia.
    destruct t as [| [| t]]; try lia; cbn [sum]; rewrite ?Nat.add_1_r, ?Nat.add_0_r; parts; lra.
Qed.
