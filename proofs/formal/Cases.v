(** What the root of each tree knows, and that the trees of all cases together refute a point. *)

From DSIEP Require Export Trees.

Definition gain_form (k m j : nat) : form := let w := normal_ball k m in [(j, w)] ++ negated [(m mod k, w)].

Definition excess_form (k m j t : nat) : form :=
  gain_form k m (if j <? k then (m + t) mod k else j) ++ negated (form_sum t (fun s => gain_form k (m + s) (S (m + s) mod k))).

(** How many places lead from vertex m to vertex c. *)
Definition places (k m c : nat) : nat := (c + (k - 1) * m) mod k.

(** The edge, entry and places of each excess that need not be 0. *)
Definition excesses (n k e : nat) : list (nat * nat * nat) :=
  flat_map (fun i => flat_map (fun j =>
    if j <? k then if 2 <=? places k (i + e) j then [(i + e, j, places k (i + e) j)%nat] else []
    else map (fun c => (i + e, j, places k (i + e) c)%nat) (seq 0 k)) (seq 0 n)) (seq 0 k).

(** Each as a fraction of a turn, an upper entry and a lower one. *)
Definition root_orders (n k j : nat) : list (Z * nat * nat * nat) :=
  flat_map (fun a => map (fun b =>
    if b <? k then ((2 * Z.of_nat (a + b) - Z.of_nat k)%Z, (4 * k)%nat, a, b) else (Z.of_nat a, k, a, b))
    (seq (S a) (n - S a))) (seq 0 k) ++
  let first := Nat.max k (S j) in map (fun a => (0%Z, 1%nat, a, S a)) (seq first (n - 1 - first)).

Definition assume_order (n : nat) (state : arcs * list row) (o : Z * nat * nat * nat) : arcs * list row :=
  let '(a, b, upper, lower) := o in
  match direction_at a b with
  | Some f => (learn n (fst state) f upper lower, snd state ++ [order_row f upper lower])
  | None => state
  end.

Definition refutes_case (s : setting) (e j t : nat) (tree : stream) : bool :=
  let (n, k) := (order s, own_size s) in
  let (known, orders) := fold_left (assume_order n) (root_orders n k j) ([], []) in
  let largest := excess_form k e j t in
  let others := map (fun '(m, j, t) => if (j <? n) && (t <? k) then excess_form k m j t else []) (excesses n k e) in
  if walk s plenty known (orders ++ map (fun other => at_most other largest) ([] :: others)) tree then true else false.

(** The tree of the case with the polygon k, entry j and t places. *)
Record case_tree := { tree_size : nat; tree_entry : nat; tree_places : nat; tree_numbers : stream }.

Definition has_tree (s : setting) (trees : list case_tree) (e j t : nat) : bool :=
  match find (fun c => (tree_size c =? own_size s) && (tree_entry c =? j) && (tree_places c =? t)) trees with
  | Some c => refutes_case s e j t (tree_numbers c)
  | None => false
  end.

(** [edges] has the size of each polygon, with the number of its edge. *)
Definition refutes_point (n : nat) (edges : list (nat * nat)) (mu : ball) (trees : list case_tree) : bool :=
  negb (length edges =? 0) && forallb (fun '(k, e) =>
    let s := setting_of n (map fst edges) k mu in
    forallb (has_tree s trees e 0) (seq 2 (k - 2)) && forallb (has_tree s trees e k) (if k <? n then seq 0 k else [])) edges.

Lemma represents_excess v k m j t : (0 < k)%nat -> represents v (excess_form k m j t) (excess k v m j t).
Proof.
  intros K. assert (Gain : forall m j, represents v (gain_form k m j) (gain k v m (v j))).
  { intros. eapply represents_eq; [apply represents_app; [apply represents_negated |] |];
      try (apply represents_term; now apply has_normal). unfold gain. plane. }
  apply represents_app; auto. apply represents_negated, represents_sum. auto.
Qed.

Lemma chord k a b : (a < b < k)%nat -> exists c : R, 0 < c /\
  turn (IZR (2 * Z.of_nat (a + b) - Z.of_nat k) / INR (4 * k)) = (c * (vertex k a - vertex k b))%C.
Proof.
  intros [A%lt_INR B%lt_INR]. pose proof (pos_INR a).
  set (middle := (INR a + INR b) / 2 / INR k). set (half := (INR b - INR a) / 2 / INR k).
  assert (Pos : 0 < cross (turn 0) (turn half)).
  { apply cross_turns. assert (half * INR k = (INR b - INR a) / 2) by (unfold half; field; lra). nra. }
  rewrite turn_0 in Pos. exists (/ (2 * snd (turn half))). split; [apply Rinv_0_lt_compat; parts; lra |]. unfold vertex.
  replace (INR a / INR k) with (middle + - half) by (unfold middle, half; field; lra).
  replace (INR b / INR k) with (middle + half) by (unfold middle, half; field; lra).
  replace (_ / INR (4 * k)) with (middle + - / 4) by (to_reals; rewrite plus_INR, mult_INR; unfold middle; simpl; field; lra).
  rewrite !turn_add, !turn_opp, turn_quarter. apply injective_projections; parts; field; lra.
Qed.

Lemma root_orders_hold n sizes k e j t v : is_case n sizes k e j t v ->
  Forall (fun '(a, b, upper, lower) => above k v (turn (IZR a / INR b)) upper lower) (root_orders n k j).
Proof.
  intros [Gauged _ _ Sorted]. pose proof (proj2 (gauged_size _ _ _ _ Gauged)).
  assert (ByPolygon : forall a b (c : R) u, (a < n)%nat -> (b < n)%nat -> 0 < c -> square u = 1 ->
    u = (c * (polygon k a - polygon k b))%C -> above k v u a b).
  { intros a b c u Ha Hb Hc Unit ->. apply above_scaled; auto.
    destruct (gauged_order _ _ _ _ a b Gauged Ha Hb); [now left | right; split; auto; left].
    rewrite square_mult in Unit. fold (square (polygon k a - polygon k b)).
    destruct (square_nonneg (polygon k a - polygon k b)) as [| Z]; auto. rewrite <- Z in Unit. lra. }
  apply Forall_app. split.
  - apply Forall_flat_map, Forall_forall. intros a Ha%in_seq. apply Forall_map, Forall_forall. intros b Hb%in_seq.
    destruct (Nat.ltb_spec b k).
    + destruct (chord k a b) as (c & Hc & E); [lia |]. apply (ByPolygon a b c); auto using square_turn; try lia.
      unfold polygon. compare_all; auto; lia.
    + apply (ByPolygon a b 1); auto using square_turn; try lia; try lra.
      rewrite <- INR_IZR_INZ. unfold polygon, vertex. compare_all; try lia. ring.
  - apply Forall_map, Forall_forall. intros a Ha%in_seq. unfold Rdiv. rewrite Rmult_0_l, turn_0.
    specialize (Sorted a ltac:(lia) ltac:(lia) ltac:(lia)). unfold above, first_or, polygon. rewrite S_INR.
    compare_all; try lia. parts. lra.
Qed.

Lemma case_is_not_refuted n sizes k e j t v mu b tree : is_case n sizes k e j t v -> (forall i, (n <= i)%nat -> v i = 0) ->
  admits n v mu -> has b mu -> refutes_case (setting_of n sizes k b) e j t tree = false.
Proof.
  intros Case Truncated Admits Has. pose proof Case as [Gauged Positive Largest _].
  assert (K : (0 < k)%nat) by (pose proof (gauged_size _ _ _ _ Gauged); lia).
  unfold refutes_case. change (order _) with n. change (own_size _) with k.
  assert (Start : forall state, arcs_hold k v (fst state) /\ Forall (holds v) (snd state) ->
    let final := fold_left (assume_order n) (root_orders n k j) state in arcs_hold k v (fst final) /\ Forall (holds v) (snd final)).
  { induction (root_orders_hold _ _ _ _ _ _ _ Case) as [| [[[a q] upper] lower] l Fact _ IH]; intros state [Known All]; [easy |].
    apply IH. unfold assume_order. destruct direction_at eqn:E; auto. rewrite <- (direction_at_spec _ _ _ E) in Fact.
    split; [now apply learn_holds | apply Forall_app; eauto using order_row_holds]. }
  specialize (Start ([], []) (conj (no_arcs_hold k v) (Forall_nil _))). cbv zeta in Start.
  destruct fold_left as [known orders], Start as [Known All].
  rewrite (no_tree n k sizes v mu b); auto. apply Forall_app. split; auto.
  assert (Zero : holds v (at_most [] (excess_form k e j t))).
  { apply (at_most_holds v [] _ 0 _ eq_refl (represents_excess v k e j t K)). lra. }
  apply Forall_map. constructor; auto. apply Forall_map, Forall_forall. intros [[m' j'] t'] _.
  destruct (Nat.ltb_spec j' n), (Nat.ltb_spec t' k); auto. eapply at_most_holds; try apply represents_excess; auto.
Qed.

(** No eigenvector for a number beyond all these edges is also one for the point. *)
Theorem refutes_point_spec n edges b trees v z mu : refutes_point n edges b trees = true -> has b mu ->
  (forall k e, In (k, e) edges -> (3 <= k <= n)%nat /\ is_beyond k e z) ->
  0 < energy n v -> is_centred n v -> admits n v z -> ~ admits n v mu.
Proof.
  intros [Some All]%andb_prop Has Beyond Pos Centred Hz Hmu. rewrite forallb_forall in All.
  assert (exists k0, In k0 (map fst edges)) as [k0 I0] by (destruct edges; [easy | eexists; now left]).
  destruct (gauge n (map fst edges) k0 v) as (k & c & P & v' & Image & Gauged); auto.
  { intros q ([q' e] & <- & I)%in_map_iff. now apply Beyond in I. }
  apply (image_admits _ _ _ _ _ _ Image) in Hz, Hmu.
  pose proof (gauged_size _ _ _ _ Gauged) as [([k' e] & E & I)%in_map_iff _]. simpl in E. subst k'.
  destruct (some_case n _ k e v' z Gauged Hz (proj2 (Beyond k e I))) as (j & t & c' & P' & v'' & Image' & Truncated & Case & Ht & Hj).
  apply (image_admits _ _ _ _ _ _ Image') in Hmu. specialize (All _ I). cbv beta iota zeta in All.
  rewrite andb_true_iff, !forallb_forall in All. destruct All as [Heads Tails].
  assert (T : has_tree (setting_of n (map fst edges) k b) trees e j t = true).
  { destruct Hj as [[-> ?] | [-> ?]]; [apply Heads | apply Tails; compare_all; try lia]; apply in_seq; lia. }
  unfold has_tree in T. destruct find; [| easy]. now rewrite (case_is_not_refuted _ _ _ _ _ _ v'' mu) in T.
Qed.
