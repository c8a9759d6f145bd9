apiVersion: apps/v1
kind: Deployment
metadata:
  name: metrics-service
  labels: {app.kubernetes.io/component: worker}
spec:
  # KEDA sets the number of replicas.
  selector:
    matchLabels: {app.kubernetes.io/name: metrics-service}
  template:
    metadata:
      labels:
        app.kubernetes.io/name: metrics-service
        app.kubernetes.io/component: worker
        app.kubernetes.io/part-of: trophic
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false # their variables could be taken for settings
      terminationGracePeriodSeconds: 120
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        fsGroup: 10001
        seccompProfile: {type: RuntimeDefault}
      topologySpreadConstraints:
        - topologyKey: kubernetes.io/hostname
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: {app.kubernetes.io/name: metrics-service}
      containers:
        - name: metrics-service
          image: trophic/metrics-service:0.2.0
          ports:
            - {name: http, containerPort: 8083}
          envFrom:
            - configMapRef: {name: trophic}
          env: []
          startupProbe:
            httpGet: {path: /q/health/started, port: http}
            periodSeconds: 3
            timeoutSeconds: 3
            failureThreshold: 100
          readinessProbe:
            httpGet: {path: /q/health/ready, port: http}
            timeoutSeconds: 5
          livenessProbe:
            httpGet: {path: /q/health/live, port: http}
            timeoutSeconds: 10
            failureThreshold: 6
          resources: # a worker runs one batch for each core of its limit
            requests: {cpu: "1", memory: 3Gi}
            limits: {cpu: "2", memory: 3Gi}
          securityContext:
            readOnlyRootFilesystem: true
            allowPrivilegeEscalation: false
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
            - {name: state, mountPath: /var/lib/trophic}
      volumes:
        - {name: tmp, emptyDir: {}}
        - {name: state, emptyDir: {}}
---
# Headless, so that the name lists every replica for Prometheus.
apiVersion: v1
kind: Service
metadata:
  name: metrics-service
spec:
  clusterIP: None
  publishNotReadyAddresses: true
  selector: {app.kubernetes.io/name: metrics-service}
  ports:
    - {name: http, port: 8083, targetPort: http}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: metrics-service
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels: {app.kubernetes.io/name: metrics-service}
---
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: metrics-service
spec:
  scaleTargetRef: {name: metrics-service}
  minReplicaCount: 1
  maxReplicaCount: 12 # at most TROPHIC_TOPIC_PARTITIONS
  triggers:
    - type: kafka
      metadata:
        bootstrapServersFromEnv: KAFKA_BOOTSTRAP_SERVERS
        topic: trophic.covariances
        consumerGroup: trophic.metrics-service
        lagThreshold: "4" # for each replica, two batches at work and two waiting
        offsetResetPolicy: earliest
        version: "3.0.0" # of the protocol; KEDA's default is older than Kafka 4 accepts
